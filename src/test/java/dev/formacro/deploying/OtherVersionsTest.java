package dev.formacro.deploying;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the library beside stand-ins for versions of its dependencies that do not fit. */
class OtherVersionsTest {
  @TempDir Path standIns;

  @Test
  void anOldAntlrIsNamedAtEveryAttempt() throws Exception {
    standIn(
        "org.antlr.v4.runtime",
        "RuntimeMetaData",
        "public static String getRuntimeVersion() { return \"4.9.3\"; }");
    standIn(
        "org.antlr.v4.runtime.atn", "ATNDeserializer", "public static int SERIALIZED_VERSION = 3;");

    try (URLClassLoader host = hostWith("org.antlr.v4.runtime.Parser")) {
      for (Method entry : waysToTheParser(host)) {
        assertThatThrownBy(() -> entry.invoke(null, "return 1;"))
            .cause()
            .isInstanceOf(IllegalStateException.class)
            .hasMessageContainingAll(
                "needs org.antlr:antlr4-runtime 4.13", "version 4.9.3", "relocated");
      }
    }
  }

  @Test
  void soIsAMissingOne() throws Exception {
    try (URLClassLoader host = hostWith()) {
      for (Method entry : waysToTheParser(host)) {
        assertThatThrownBy(() -> entry.invoke(null, "return 1;"))
            .cause()
            .hasMessageContainingAll("org.antlr:antlr4-runtime", "add it to your dependencies");
      }
    }
  }

  @Test
  void aYamlLibraryThatLacksAMethodIsNamed() throws Exception {
    standIn("org.snakeyaml.engine.v2.api", "LoadSettings", "");

    try (URLClassLoader host = hostWith("org.snakeyaml.engine.v2.api.Load")) {
      Method read =
          host.loadClass("dev.formacro.document.Documents").getMethod("yaml", String.class);
      assertThatThrownBy(() -> read.invoke(null, "a: 1"))
          .cause()
          .hasMessageContaining("this version of org.snakeyaml:snakeyaml-engine; use version 3.2");
    }
  }

  private static List<Method> waysToTheParser(ClassLoader host) throws Exception {
    Method parse = host.loadClass("dev.formacro.syntax.Parser").getMethod("parse", String.class);
    Method scan =
        host.loadClass("dev.formacro.syntax.parse.Placeholders").getMethod("in", String.class);
    return List.of(parse, scan, parse);
  }

  private void standIn(String packageName, String name, String members) throws Exception {
    String source = "package %s; public class %s { %s }".formatted(packageName, name, members);
    Path file = Files.writeString(standIns.resolve(name + ".java"), source);
    Jdk.tool("javac", "-proc:none", "-d", standIns, file);
  }

  /** Has the stand-ins first, then the library, then the jars of some classes. */
  private URLClassLoader hostWith(String... classNames) throws Exception {
    List<URL> path = new ArrayList<>();
    path.add(standIns.toUri().toURL());
    path.add(Jdk.locationOf("dev.formacro.Macro").toUri().toURL());
    for (String name : classNames) {
      path.add(Jdk.locationOf(name).toUri().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
