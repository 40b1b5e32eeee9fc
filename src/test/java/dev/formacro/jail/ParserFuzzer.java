package dev.formacro.jail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.Limits;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/** What Jazzer calls in the profile {@code fuzz}. Any exception that gets out is a finding. */
public final class ParserFuzzer {
  private static final MacroEngine ENGINE =
      MacroEngine.builder()
          .limits(Limits.DEFAULT.withSteps(20_000))
          .clock(Clock.fixed(Instant.parse("2024-06-15T10:30:45Z"), ZoneId.of("Europe/Berlin")))
          .build();

  private static final Macro PATTERNS =
      withParts(
          """
          if (preg_match($a, $b, $found, PREG_OFFSET_CAPTURE) !== false) {
            preg_replace($a, $c, $b);
            preg_split($a, $b, -1, PREG_SPLIT_DELIM_CAPTURE);
          }""");
  private static final Macro DECODING =
      withParts(
          """
          $value = json_decode($a, true, 512, ord($b) << 20 | ord($c));
          json_decode(json_encode($value, ord($b) << 8 | ord($c)));""");
  private static final Macro DATES =
      withParts("date($b, (int) strtotime($a)); strtotime($a, (int) $c); add_months($a, 1);");
  private static final Macro FORMATS =
      withParts("vsprintf($a, [$b, (int) $b, (float) $c, -1.5, PHP_INT_MIN, null, 1e308, 7]);");

  private static Target target = Target.MACRO;

  /** The parsers. An input is up to three lines, such as a pattern, a subject and a replacement. */
  enum Target {
    MACRO,
    REGEX,
    JSON,
    DATE,
    FORMAT;

    void accept(byte[] input) {
      try {
        switch (this) {
          case MACRO -> runTwice(ENGINE.compile(new String(input, UTF_8)));
          case REGEX -> PATTERNS.run(parts(input));
          case JSON -> readJson(input);
          case DATE -> DATES.run(parts(input));
          case FORMAT -> FORMATS.run(parts(input));
        }
      } catch (MacroException expected) {
        if (expected.line() < 1 || expected.column() < 1 || expected.getCause() instanceof Error) {
          throw expected;
        }
      }
    }
  }

  private ParserFuzzer() {}

  public static void fuzzerInitialize(String[] arguments) {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.accept(input);
  }

  private static void runTwice(Macro macro) {
    MacroResult first = macro.run(Map.of());
    MacroResult second = macro.run(Map.of());
    if (first.steps() != second.steps()
        || !first.output().equals(second.output())
        || !first.values().equals(second.values())) {
      throw new AssertionError("the second run differs from the first");
    }
  }

  private static void readJson(byte[] input) {
    Object value;
    try {
      value = JsonReader.read(new String(input, UTF_8));
    } catch (JsonException malformed) {
      value = null;
    }
    JsonReader.read(JsonWriter.compact(value));
    DECODING.run(parts(input));
  }

  /** The parts cross as hexadecimal text, so that malformed UTF-8 reaches the parsers too. */
  private static Macro withParts(String macro) {
    return ENGINE.compile("[$a, $b, $c] = array_map('hex2bin', $values['parts']);" + macro);
  }

  private static Map<String, ?> parts(byte[] input) {
    String[] lines = new String(input, ISO_8859_1).split("\n", 3);
    String[] parts = {"", "", ""};
    for (int i = 0; i < lines.length; i++) {
      parts[i] = HexFormat.of().formatHex(lines[i].getBytes(ISO_8859_1));
    }
    return Map.of("parts", parts);
  }
}
