package dev.formacro.deploying;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs the JDK's tools. An argument may be a path, or a list of paths for a search path. */
final class Jdk {
  static final Path HOME = Path.of(System.getProperty("java.home"));

  private Jdk() {}

  /** Runs a tool in this process, and expects it to succeed. */
  static void tool(String name, Object... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    String[] texts = texts(arguments).toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, texts);
    assertThat(status).as("%s: %s", name, log).isZero();
  }

  /** Starts a runtime's java, and returns all that it printed. */
  static String java(Path home, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(texts(home.resolve("bin/java"), "-XX:TieredStopAtLevel=1"));
    command.addAll(texts(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  /** Returns the jar or folder of a class on the tests' class path. */
  static Path locationOf(String className) throws Exception {
    Class<?> type = Class.forName(className, false, Jdk.class.getClassLoader());
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<String> texts(Object... arguments) {
    return Arrays.stream(arguments)
        .map(
            argument ->
                argument instanceof List<?> paths
                    ? paths.stream().map(Object::toString).collect(joining(File.pathSeparator))
                    : argument.toString())
        .toList();
  }
}
