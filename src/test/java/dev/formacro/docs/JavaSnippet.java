package dev.formacro.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs example code against the library, and returns what it printed. */
final class JavaSnippet {
  /** A statement that prints a form feed, after which the output starts afresh. */
  static final String FORGET_OUTPUT = "System.out.print('\\f');";

  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
  private static final List<String> JDK_PACKAGES =
      List.of("java.math", "java.nio.file", "java.time", "java.util");

  private JavaSnippet() {}

  /** Runs statements, with the library's public packages and the usual JDK ones imported. */
  static String runStatements(String code, Path scratch) throws Exception {
    String module = Files.readString(Path.of("src/main/java/module-info.java"));
    Stream<String> exported = EXPORT.matcher(module).results().map(found -> found.group(1));
    String imports =
        Stream.concat(
                Stream.concat(JDK_PACKAGES.stream(), exported)
                    .map(name -> "import " + name + ".*;"),
                code.lines().filter(line -> line.startsWith("import ")))
            .collect(joining());
    String source =
        "%s public class Example { public static void main(String[] args) throws Exception { %s\n}}"
            .formatted(imports, code.replaceAll("(?m)^import .*", ""));
    return runProgram(Files.writeString(scratch.resolve("Example.java"), source), scratch);
  }

  static void compile(Path source, Path scratch) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-d", "" + scratch, "" + source};
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).withFailMessage(() -> errors.toString(UTF_8)).isZero();
  }

  /** Runs a source file whose class is in no package. */
  static String runProgram(Path source, Path scratch) throws Exception {
    compile(source, scratch);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardOut = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    URL[] classes = {scratch.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, JavaSnippet.class.getClassLoader())) {
      loader
          .loadClass(source.getFileName().toString().replace(".java", ""))
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standardOut);
    }
    String output = printed.toString(UTF_8).replace("\r\n", "\n");
    return output.substring(output.lastIndexOf('\f') + 1);
  }
}
