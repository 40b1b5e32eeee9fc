package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formacro.json.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;

/** A finished call of the command line, made in this process. */
public record Invocation(int status, String out, String err) {
  /** Runs a command. Its arguments may be paths or numbers too. */
  public static Invocation of(Object... args) {
    return withInput("", args);
  }

  /** Runs a command with a text on standard input. */
  public static Invocation withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status =
        Main.execute(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8).replace("\r\n", "\n"));
  }

  /** Returns standard output as a JSON object. */
  public Map<String, Object> json() {
    return JsonReader.readObject(out);
  }
}
