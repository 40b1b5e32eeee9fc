package example.recompute;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.formacro.form.FormException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecomputeTest {
  private static final Path FORM = Path.of("sample/trip.form.yaml");
  private static final Path SAMPLE = Path.of("sample/trips.jsonl");
  private static final String NOW = "2024-06-20T12:00:00Z";
  private static final JsonMapper JSON = new JsonMapper();
  private static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.files.maxPartitionBytes", 50_000)
          .getOrCreate();

  private final Path folder;
  private final Path input;
  private final Path output;
  private final List<String> warnings = new ArrayList<>();

  RecomputeTest(@TempDir Path folder) {
    this.folder = folder;
    this.input = folder.resolve("stored.jsonl");
    this.output = folder.resolve("output");
  }

  @AfterAll
  static void stopSpark() {
    SPARK.stop();
  }

  @Test
  void givesTheAnswersOfTheCommandLine() throws Exception {
    List<String> stored = randomTrips(2000);
    Files.write(input, stored);

    Recompute.Counts counts = run(Files.readString(FORM), input);

    List<JsonNode> values = new ArrayList<>();
    List<String> rejections = new ArrayList<>();
    for (JsonNode answer : commandLineAnswers()) {
      if (answer.get("valid").asBoolean()) {
        values.add(answer.get("values"));
      } else {
        rejections.add(stored.get(answer.get("line").asInt() - 1) + reasons(answer));
      }
    }
    assertThat(values).hasSizeGreaterThan(500);
    assertThat(rejections).hasSizeGreaterThan(500);
    assertThat(parts("recomputed")).hasSizeGreaterThan(2);
    assertThat(counts).isEqualTo(new Recompute.Counts(values.size(), rejections.size()));
    assertThat(rows("recomputed")).containsExactlyInAnyOrderElementsOf(values);
    assertThat(rows("rejected"))
        .map(row -> row.get("stored").asText() + reasons(row))
        .containsExactlyInAnyOrderElementsOf(rejections);
  }

  @Test
  void appliesTheNewRateToTheSample() throws IOException {
    assertThat(run(Files.readString(FORM), SAMPLE)).isEqualTo(new Recompute.Counts(2, 2));

    assertThat(rows("recomputed"))
        .map(row -> row.get("id") + ": " + row.get("refund").asText())
        .containsExactly("1: 45.60", "2: 0.47");
    assertThat(rows("rejected"))
        .map(RecomputeTest::reasons)
        .containsExactly(
            List.of("km: A trip is at most 1000 km."),
            List.of("share: This value could not be computed."));
  }

  @Test
  void aRunawayMacroCostsOnlyItsOwnRow() throws IOException {
    String form =
        Files.readString(FORM).replace("* 0.38;", "* 0.38; while ($values['km'] == 120) {}");

    assertThat(run(form, SAMPLE)).isEqualTo(new Recompute.Counts(1, 3));
    assertThat(rows("rejected").get(0).at("/errors/0/diagnostic").asText()).contains("steps");
  }

  @Test
  void keepsUnreadableLinesApart() throws IOException {
    List<String> broken = List.of("{\"km\":", "null", "[1]", "{} {}", "{\"km\":1,\"km\":2}");
    String byteOrderMark = "\u00ef\u00bb\u00bf";
    String good = "{\"km\":5,\"passengers\":1,\"fee\":0.12345678901234567890123}";
    String lines = String.join("\r\n", broken) + "\r\n \r\n{\"traveller\":\"Büro\"}\r\n";
    Files.writeString(input, byteOrderMark + good + "\r\n" + lines, ISO_8859_1);

    assertThat(run(Files.readString(FORM), input)).isEqualTo(new Recompute.Counts(1, 6));

    assertThat(parts("recomputed").get(0)).content().contains(":0.12345678901234567890123}");
    List<JsonNode> rejected = rows("rejected");
    assertThat(rejected.subList(0, 5))
        .allMatch(row -> reasons(row).get(0).contains("not a JSON object"))
        .map(row -> row.get("stored").asText())
        .isEqualTo(broken);
    assertThat(reasons(rejected.get(5))).containsExactly(": the line is not UTF-8");
  }

  @Test
  void readsEveryFileAtAnyDepthAndNamesWhatItSkips() throws IOException {
    store("in/a.jsonl", 1);
    store("in/_b.jsonl", 2);
    store("in/2024/06/c, [copy].jsonl", 3);
    store("in/_old/year=2023/d", 4);
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("in/e.jsonl.gz")))) {
      packed.write(trip(5).getBytes(UTF_8));
    }
    store("in/_temporary/0/part-0", 1);
    store("in/.a.jsonl.swp", 1);
    Files.createFile(folder.resolve("in/_SUCCESS"));
    Files.createFile(folder.resolve("in/empty.jsonl"));
    Files.createSymbolicLink(folder.resolve("in/latest"), folder.resolve("in/2024"));

    assertThat(run(Files.readString(FORM), folder.resolve("in")))
        .isEqualTo(new Recompute.Counts(5, 0));

    assertThat(recomputedIds()).containsExactly(1, 2, 3, 4, 5);
    assertThat(warnings)
        .map(warning -> warning.replaceAll("warning: skipped .*/in/(.*?): .*", "$1"))
        .containsExactlyInAnyOrder("_temporary", ".a.jsonl.swp", "latest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_a.jsonl", ".a.jsonl", "a[1].jsonl", "a,b.jsonl"})
  void readsAFileThatIsNamedWhateverItsName(String name) throws IOException {
    assertThat(run(Files.readString(FORM), store(name, 1))).isEqualTo(new Recompute.Counts(1, 0));
  }

  @Test
  void aPatternTakesFoldersAndUnderscoresButNotTheOutput() throws IOException {
    store("_a.jsonl", 1);
    store("b/c/d.jsonl", 2);

    run(Files.readString(FORM), folder.resolve("*"));

    assertThat(recomputedIds()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsFormsAndJoinedFilesWithByteOrderMarks(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    List<Integer> ids = IntStream.range(0, 1000).boxed().toList();
    Files.writeString(
        input, ids.stream().map(id -> "\ufeff" + trip(id)).collect(Collectors.joining()), charset);
    String json = "\ufeff{\"values\": \"plain\", \"fields\": [{\"key\": \"traveller\"}]}";
    Path form = Files.writeString(folder.resolve("trip.form.json"), json, charset);

    FormSource source = FormSource.read(form, ZonedDateTime.parse(NOW));
    Recompute.run(SPARK, source, input.toString(), output.toString(), warnings::add);

    assertThat(recomputedIds()).isEqualTo(ids);
    assertThat(rows("recomputed")).allMatch(row -> row.get("traveller").asText().equals("Büro 🚗"));
  }

  @Test
  void aBrokenCharacterInUtf16CostsItsLine() throws IOException {
    byte[] bytes = ("\ufeff" + trip(1) + trip(2)).getBytes(UTF_16LE);
    bytes[2 * (1 + trip(1).indexOf('ü')) + 1] = (byte) 0xdc;
    Files.write(input, bytes);

    assertThat(run(Files.readString(FORM), input)).isEqualTo(new Recompute.Counts(1, 1));
    assertThat(recomputedIds()).containsExactly(2);
  }

  @Test
  void refusesAnInputWithoutFilesOrWithTheOutputInIt() throws IOException {
    String form = Files.readString(FORM);
    Path empty = Files.createDirectory(folder.resolve("empty"));

    for (Path none : List.of(input, empty, folder.resolve("*.jsonl"))) {
      assertThatThrownBy(() -> run(form, none)).hasMessageContaining("names no file");
    }
    store("a.jsonl", 1);
    assertThatThrownBy(() -> run(form, folder)).hasMessageContaining("outside INPUT");
    assertThat(output).doesNotExist();
  }

  @Test
  void refusesAMistakeInTheFormBeforeItWrites() throws IOException {
    String form = Files.readString(FORM).replace("* 0.38;", "* ;");

    assertThatThrownBy(() -> run(form, SAMPLE))
        .isInstanceOf(FormException.class)
        .hasMessageContaining("trip.form.yaml:13:");
    assertThat(output).doesNotExist();
  }

  @Test
  void neverOverwrites() throws IOException {
    Path earlier = Files.writeString(Files.createDirectory(output).resolve("earlier"), "kept");

    assertThatThrownBy(() -> run(Files.readString(FORM), SAMPLE))
        .hasMessageContaining("already exists");
    assertThat(earlier).hasContent("kept");
  }

  private Recompute.Counts run(String form, Path stored) throws IOException {
    FormSource source = new FormSource(FORM.toString(), form, ZonedDateTime.parse(NOW));
    return Recompute.run(SPARK, source, stored.toString(), output.toString(), warnings::add);
  }

  /** Writes one good trip, and makes its folder. */
  private Path store(String name, int id) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, trip(id));
  }

  private static String trip(int id) {
    return "{\"id\":" + id + ",\"traveller\":\"Büro 🚗\",\"km\":5,\"passengers\":1}\r\n";
  }

  private List<Integer> recomputedIds() throws IOException {
    return rows("recomputed").stream().map(row -> row.get("id").asInt()).sorted().toList();
  }

  /** Some lie after NOW, are too long, have no passengers, or have a distance that is no number. */
  private static List<String> randomTrips(int count) {
    Random random = new Random(1);
    List<String> trips = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      trips.add(
          JSON.createObjectNode()
              .put("id", Long.MAX_VALUE - id)
              .put("traveller", "Büro \"" + id + "\"\n🚗")
              .put("day", "2024-06-" + (10 + random.nextInt(13)))
              .put("km", random.nextInt(1100) + (id % 50 == 0 ? "," : ".") + random.nextInt(1000))
              .put("passengers", random.nextInt(8))
              .put("refund", "1.00")
              .toString());
    }
    return trips;
  }

  private List<JsonNode> commandLineAnswers() throws IOException, InterruptedException {
    Path answers = folder.resolve("answers.jsonl");
    Path notes = folder.resolve("notes.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder submit =
        new ProcessBuilder(
            java,
            "dev.formacro.cli.Main",
            "submit",
            FORM.toString(),
            "--values=" + input,
            "--locale=none",
            "--now=" + NOW);
    submit.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    submit.redirectOutput(answers.toFile()).redirectError(notes.toFile()).start().waitFor();
    assertThat(answers).as(Files.readString(notes)).isNotEmptyFile();
    return read(List.of(answers));
  }

  private static List<String> reasons(JsonNode row) {
    List<String> reasons = new ArrayList<>();
    for (JsonNode error : row.get("errors")) {
      reasons.add(error.get("field").asText() + ": " + error.get("message").asText());
    }
    return reasons;
  }

  private List<JsonNode> rows(String status) throws IOException {
    return read(parts(status));
  }

  private List<Path> parts(String status) throws IOException {
    List<Path> parts = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(output.resolve("status=" + status), "part-*")) {
      files.forEach(parts::add);
    }
    return parts;
  }

  private static List<JsonNode> read(List<Path> files) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (Path file : files) {
      for (String line : Files.readAllLines(file)) {
        rows.add(JSON.readTree(line));
      }
    }
    return rows;
  }
}
