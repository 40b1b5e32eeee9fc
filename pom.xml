<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.formacro</groupId>
  <artifactId>formacro</artifactId>
  <version>0.1.0</version>

  <name>Formacro</name>
  <description>Runs untrusted PHP-like macros that compute and validate form fields, inside hard limits.</description>
  <licenses>
    <license><name>MIT</name></license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <antlr.version>4.13.2</antlr.version>
    <junit.version>5.14.5</junit.version>
    <formatter.version>1.28.0</formatter.version>
    <teavm.version>0.16.0</teavm.version>
    <errorprone.flags>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
      <version>${antlr.version}</version>
    </dependency>

    <!-- Optional, and packed into the command line's jar. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
      <optional>true</optional>
    </dependency>

    <!-- Optional, and left to the host. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>provided</scope>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
      <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>

      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration>
          <sourceDirectory>grammar</sourceDirectory>
          <outputDirectory>${project.build.directory}/generated-sources/antlr4/dev/formacro/syntax/grammar</outputDirectory>
          <arguments>
            <argument>-package</argument>
            <argument>dev.formacro.syntax.grammar</argument>
          </arguments>
          <listener>false</listener>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions>
          <execution><goals><goal>antlr4</goal></goals></execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <!-- ANTLR is an automatic module. -->
            <arg>-Xlint:all,-processing,-requires-automatic,-requires-transitive-automatic</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <!-- Plain string building spares a cold JVM the method-handle set-up. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.formacro -XepOpt:NullAway:UnannotatedSubPackages=dev.formacro.syntax.grammar</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:OFF</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <!-- Compiled like a test, which keeps it out of the jars. -->
          <execution>
            <id>quickstart</id>
            <phase>compile</phase>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <compileSourceRoots>${project.basedir}/examples/quickstart</compileSourceRoots>
              <outputDirectory>${project.build.directory}/quickstart</outputDirectory>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>QuickStart</mainClass>
          <additionalClasspathElements>${project.build.directory}/quickstart</additionalClasspathElements>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/formacro-cli.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.formacro.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution><phase>verify</phase><goals><goal>jar-no-fork</goal></goals></execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <doclint>all,-missing</doclint>
          <!-- The module's exports. Left to itself, the plugin adds the generated parser. -->
          <sourceFileIncludes>
            <include>module-info.java</include>
            <include>dev/formacro/*.java</include>
            <include>dev/formacro/check/*.java</include>
            <include>dev/formacro/diagnostic/*.java</include>
            <include>dev/formacro/edit/*.java</include>
            <include>dev/formacro/form/*.java</include>
            <include>dev/formacro/limit/*.java</include>
            <include>dev/formacro/settings/*.java</include>
            <include>dev/formacro/syntax/*.java</include>
            <include>dev/formacro/testing/*.java</include>
            <include>dev/formacro/trace/*.java</include>
          </sourceFileIncludes>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
          <detectOfflineLinks>false</detectOfflineLinks>
        </configuration>
        <executions>
          <execution><phase>verify</phase><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <include>examples/**/*.java</include>
            </includes>
            <excludes><exclude>**/target/**</exclude></excludes>
            <googleJavaFormat><version>${formatter.version}</version></googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- No release of google-java-format runs on both JDK 17 and JDK 25. -->
    <profile>
      <id>jdk25</id>
      <activation><jdk>[25,)</jdk></activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>
    <!-- The JavaScript build and the playground. It needs Node.js, and its tests need Chromium. -->
    <profile>
      <id>browser</id>
      <properties>
        <skipTests>false</skipTests>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-jso-impl</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-jso-apis</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-tooling</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- Compiled like a test, which keeps it out of the jars. -->
              <execution>
                <id>browser</id>
                <phase>compile</phase>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <skip>false</skip>
                  <compileSourceRoots>${project.basedir}/src/browser/java</compileSourceRoots>
                  <outputDirectory>${project.build.directory}/browser-classes</outputDirectory>
                  <useModulePath>false</useModulePath>
                  <compilerArgs combine.children="append">
                    <!-- TeaVM's annotations refer to one of an IDE's, which it does not ship. -->
                    <arg>-Xlint:-classfile</arg>
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.formacro</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>translate</id>
                <phase>prepare-package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>dev.formacro.browser.build.Translate</mainClass>
                  <arguments>${project.build.directory}/teavm/engine.js</arguments>
                  <classpathScope>compile</classpathScope>
                  <additionalClasspathElements>${project.build.directory}/browser-classes</additionalClasspathElements>
                </configuration>
              </execution>
              <execution>
                <id>bundle</id>
                <phase>prepare-package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>npm</executable>
                  <commandlineArgs>run build</commandlineArgs>
                  <workingDirectory>src/web</workingDirectory>
                </configuration>
              </execution>
              <execution>
                <id>jvm-answers</id>
                <phase>integration-test</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <mainClass>dev.formacro.browser.JvmAnswers</mainClass>
                  <arguments>${project.build.directory}/jvm-answers.jsonl</arguments>
                  <classpathScope>test</classpathScope>
                </configuration>
              </execution>
              <execution>
                <id>library-tour</id>
                <phase>integration-test</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <mainClass>dev.formacro.browser.build.TranslateTour</mainClass>
                  <arguments>${project.build.directory}/teavm</arguments>
                  <classpathScope>compile</classpathScope>
                  <additionalClasspathElements>${project.build.directory}/browser-classes</additionalClasspathElements>
                </configuration>
              </execution>
              <execution>
                <id>web-checks</id>
                <phase>integration-test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <executable>npm</executable>
                  <commandlineArgs>run verify</commandlineArgs>
                  <workingDirectory>src/web</workingDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <!-- The playground goes into the command line's jar, and not into the library's. -->
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <executions>
              <execution>
                <configuration>
                  <transformers combine.children="append">
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/index.html</resource><file>${project.build.directory}/playground/index.html</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/playground.css</resource><file>${project.build.directory}/playground/playground.css</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/playground.js</resource><file>${project.build.directory}/playground/playground.js</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/worker.js</resource><file>${project.build.directory}/playground/worker.js</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/formacro.js</resource><file>${project.build.directory}/playground/formacro.js</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/form.html</resource><file>${project.build.directory}/playground/form.html</file>
                    </transformer>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                      <resource>dev/formacro/cli/playground/form.js</resource><file>${project.build.directory}/playground/form.js</file>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- mvn -Pfuzz test -DskipTests -Dfuzz.target=regex -->
      <id>fuzz</id>
      <properties>
        <fuzz.target>macro</fuzz.target>
        <fuzz.seconds>600</fuzz.seconds>
        <fuzz.folder>${project.build.directory}/fuzz/${fuzz.target}</fuzz.folder>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz-seeds</id>
                <phase>test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>dev.formacro.jail.FuzzSeeds</argument>
                    <argument>${fuzz.target}</argument>
                    <argument>${fuzz.folder}/corpus</argument>
                  </arguments>
                </configuration>
              </execution>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <workingDirectory>${fuzz.folder}</workingDirectory>
                  <arguments>
                    <argument>-Xmx512m</argument>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=dev.formacro.jail.ParserFuzzer</argument>
                    <argument>--target_args=${fuzz.target}</argument>
                    <argument>--instrumentation_includes=dev.formacro.**</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>-max_len=1024</argument>
                    <argument>-timeout=30</argument>
                    <argument>corpus</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
