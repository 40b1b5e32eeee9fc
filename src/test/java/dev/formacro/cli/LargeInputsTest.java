package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.cases.SmallJvm;
import dev.formacro.edit.TreeJson;
import dev.formacro.json.JsonReader;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the commands, on a 128 MB heap, inputs that are large or that grow. */
class LargeInputsTest {
  private static final String TOO_LARGE = "too large for a heap of ";
  private static final String DEEP = "if ($a) {".repeat(90) + "1;".repeat(120_000) + "}".repeat(90);

  /** Counts the bytes that are printed, and keeps the last of them. */
  private static final class Tail extends OutputStream {
    private static final int KEPT = 1000;

    long size;
    String text = "";

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      size += length;
      int kept = Math.min(length, KEPT);
      text =
          text.substring(Math.max(0, text.length() + kept - KEPT))
              + new String(bytes, offset + length - kept, kept, UTF_8);
    }
  }

  private record Done(int status, Tail out, String err) {}

  @TempDir Path folder;

  @Test
  void eachIsStreamedOrRefused() throws IOException, InterruptedException {
    assertThat(SmallJvm.run(LargeInputsTest.class, "-XX:TieredStopAtLevel=1", "-Dfolder=" + folder))
        .isEqualTo("done");
  }

  public static void main(String[] args) throws IOException {
    LargeInputsTest test = new LargeInputsTest();
    test.folder = Path.of(System.getProperty("folder"));
    test.deepMacro();
    deepTree();
    test.values();
    test.lines();
    test.editedFiles();
    test.otherFiles();
    System.out.print("done");
  }

  private void deepMacro() throws IOException {
    Path macro = file("deep.macro", DEEP);
    Done tidy = run("format", macro);
    assertThat(tidy.out.size).isGreaterThan(120_000 * 360L);
    assertThat(tidy.out.text).endsWith("\n    }\n}\n");
    Done json = run("ast", macro, "--json");
    assertThat(json.out.size).isBetween(16L << 20, 48L << 20);
    assertThat(json.out.text).endsWith("}}}\"\n}\n");
  }

  private static void deepTree() {
    Script tree = TreeJson.read(TreeJson.write(Parser.parse(DEEP)));
    String dump = Trees.dump(tree);
    assertThat(dump.substring(dump.lastIndexOf('[')))
        .isEqualTo("[272] expression: IntegerLiteral 1\n");
    assertThatThrownBy(() -> Printer.DEFAULT.withIndent(" ".repeat(16)).print(tree))
        .hasMessageContaining("Printer.print(node, consumer)");
  }

  private void values() throws IOException {
    Path macro = file("count.macro", "return count($values['x']);");
    Path rows =
        file("rows.json", "{\"x\":[" + "{\"name\":\"pen\",\"price\":1.5},".repeat(300_000) + "1]}");
    assertThat(run("run", macro, "--values", rows).out.text).contains("\"returned\": 300001");
    assertRefused(run("run", macro, "--values", file("many.json", manyObjects())));
    Path wide = file("wide.json", "{\"x\":\"€");
    Files.writeString(wide, "a".repeat(15 << 20) + "\"}", StandardOpenOption.APPEND);
    assertRefused(run("validate", macro, "--values", wide));
  }

  private void lines() throws IOException {
    Path form = file("f.json", "{\"values\":\"plain\",\"fields\":[{\"key\":\"n\"}]}");
    Path lines = file("v.jsonl", "{\"n\":\"1\"}\n" + manyObjects() + "\n");
    Files.writeString(lines, "a".repeat(20 << 20) + "\n{\"n\":\"4\"}\n", StandardOpenOption.APPEND);
    Done done = run("submit", form, "--values", lines);
    assertThat(done.status).isEqualTo(1);
    assertThat(done.out.text.lines().map(line -> JsonReader.readObject(line).get("valid")))
        .containsExactly(true, false, false, true);
    assertThat(done.err)
        .contains(
            "v.jsonl:2:1: error: these values are " + TOO_LARGE,
            "v.jsonl:3:1: error: this line is " + TOO_LARGE);
  }

  private void editedFiles() throws IOException {
    String rows =
        "{\"l\":[" + "{\"name\":\"Springfields turkey\",\"x\":1},".repeat(70_000) + "{}]}";
    Path json = file("edited.json", rows);
    assertThat(run("rename", "l.x", "z", json).err).isEmpty();
    assertThat(Files.readString(json)).isEqualTo(rows.replace('x', 'z'));
    String entries =
        IntStream.range(0, 150_000)
            .mapToObj(i -> "K" + i + "=" + i + "\n")
            .collect(Collectors.joining());
    Path settings = file("edited.env", entries);
    assertThat(run("constants", settings, "set", "LAST", "1").err).isEmpty();
    assertThat(Files.readString(settings)).isEqualTo(entries + "LAST=1\n");
  }

  private void otherFiles() throws IOException {
    Path json = folder.resolve("many.json");
    assertRefused(run("submit", json, "--values", json, "--max-form-memory", 1L << 40));
    assertRefused(run("rename", "x", "y", json));
    String name = "y".repeat(100_000);
    assertRefused(
        run(
            "rename",
            "l.x",
            name,
            file("rows.json", "{\"l\":[" + "{\"x\":1},".repeat(5_000) + "{}]}")));
    assertRefused(run("rename", "x", name, file("rows.jsonl", "{\"x\":1}\n".repeat(2_000))));
    assertRefused(run("test", file("a.test.yaml", "cases: [" + "1, ".repeat(1_500_000) + "1]")));
    assertRefused(run("constants", file("a.env", "A=" + "a".repeat(16 << 20)), "get", "A"));
  }

  private static String manyObjects() {
    return "{\"x\":[" + "{},".repeat(1_500_000) + "{}]}";
  }

  private static void assertRefused(Done done) {
    assertThat(done.err).contains(TOO_LARGE);
    assertThat(done.status).isEqualTo(2);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Done run(Object... args) {
    Tail out = new Tail();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.execute(
            new Terminal(InputStream.nullInputStream(), out, err),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Done(status, out, err.toString(UTF_8));
  }
}
