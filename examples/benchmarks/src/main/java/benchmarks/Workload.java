package benchmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line of workloads.txt: the name, the path of the output, and PHP's answer. */
record Workload(String name, String outputPath, Object expected) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_LONG_FOR_INTS);

  static List<Workload> all() throws JsonProcessingException {
    List<Workload> all = new ArrayList<>();
    for (String line : Objects.requireNonNull(resource("workloads.txt")).lines().toList()) {
      String[] fields = line.split(" ", 3);
      all.add(new Workload(fields[0], fields[1], JSON.readValue(fields[2], Object.class)));
    }
    return all;
  }

  static Workload named(String name) throws JsonProcessingException {
    return all().stream().filter(workload -> workload.name.equals(name)).findFirst().orElseThrow();
  }

  Map<String, Object> input() throws JsonProcessingException {
    return JSON.readValue(
        Objects.requireNonNull(resource("macro/" + name + ".json")),
        new TypeReference<Map<String, Object>>() {});
  }

  /** Returns it in an engine's language, or null if there is no translation. */
  @Nullable String source(Engine engine) {
    return resource(engine.language() + "/" + name + "." + engine.language());
  }

  /** Compiles it, and fails unless it gives PHP's answer and leaves its input alone. */
  Engine.@Nullable Program checked(String engineName) throws Exception {
    Engine engine = Engine.named(engineName, this);
    String source = source(engine);
    if (source == null) {
      return null;
    }
    Engine.Program program = engine.compile(source);
    Map<String, Object> input = input();
    Object answer = program.run(input);
    if (!accepts(answer) || !input.equals(input())) {
      throw new IllegalStateException(
          engineName
              + " on "
              + name
              + " gave "
              + answer
              + ", not "
              + expected
              + ", or changed its input");
    }
    return program;
  }

  private boolean accepts(@Nullable Object answer) {
    if (expected instanceof Number wanted && answer instanceof Number given) {
      return Math.abs(given.doubleValue() - wanted.doubleValue())
          <= 1e-13 * Math.abs(wanted.doubleValue());
    }
    return expected.equals(answer);
  }

  private static @Nullable String resource(String path) {
    try (InputStream in = Workload.class.getResourceAsStream("/" + path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
