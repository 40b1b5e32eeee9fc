package dev.formacro.form;

import dev.formacro.json.JsonWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A sound definition and a post for it, made from a seed. */
final class RandomForm {
  private static final List<String> TYPES = List.of("text", "number", "number", "date", "choices");

  /** A field that holds a value, with the keys that lead to it; null stands for a row's index. */
  private record Leaf(List<@Nullable String> keys, String type) {}

  private final Random random;
  private final int scale;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Map<String, ?> definition;
  private final Map<String, Object> nested;

  /** The values of the nested post, each with the keys and indexes that lead to it. */
  private final Map<List<Object>, Object> posted = new LinkedHashMap<>();

  /** At a scale above 1, some keys, messages and lists of rows are so many times as long. */
  RandomForm(long seed, int scale) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.scale = scale;
    List<Map<String, ?>> fields = fields(List.of(), 0);
    this.definition = CostlyForms.form(fields, CostlyForms.times(random.nextInt(3), i -> rule()));
    this.nested = post(fields, List.of(), scale);
  }

  String json() {
    return JsonWriter.compact(definition);
  }

  /** Returns the text with a character dropped, doubled or replaced. */
  String damagedJson() {
    StringBuilder text = new StringBuilder(json());
    int at = random.nextInt(text.length());
    return text.replace(at, at + 1, pick("", "x", "0", ".", "[", "\"", "$", "\\")).toString();
  }

  Map<String, Object> nestedPost() {
    return nested;
  }

  /** Returns the same post under flat names, with gaps between rows and any mix of spellings. */
  Map<String, Object> flatPost() {
    Map<String, Object> flat = new LinkedHashMap<>();
    posted.forEach(
        (keys, value) -> {
          StringBuilder name = new StringBuilder(keys.get(0).toString());
          for (Object key : keys.subList(1, keys.size())) {
            name.append(
                key instanceof Integer row
                    ? pick("[" + 7 * row + "]", "." + 7 * row)
                    : pick("[" + key + "]", "." + key, "['" + key + "']"));
          }
          flat.put(name.toString(), value);
        });
    return flat;
  }

  /** Returns names and values that fit the form in part, or not at all. */
  Map<String, Object> wildPost() {
    Map<String, Object> wild = flatPost();
    for (String name : List.copyOf(wild.keySet())) {
      if (random.nextInt(4) == 0) {
        wild.put(
            name.substring(0, 1 + random.nextInt(name.length()))
                + pick("", "[]", ".", "[", "]", "[][k0]", ".0", "[99999999999]"),
            pick("x", 1e300, true, null, List.of("1", "2"), Map.of("k0", List.of()), Map.of(1, 2)));
      }
    }
    return wild;
  }

  private List<Map<String, ?>> fields(List<@Nullable String> above, int depth) {
    List<Map<String, ?>> fields = new ArrayList<>();
    for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
      String key = "k" + i + "_".repeat(random.nextInt(6) == 0 ? 10 * scale : 0);
      List<@Nullable String> keys = new ArrayList<>(above);
      keys.add(key);
      int kind = depth < 3 ? random.nextInt(6) : 2;
      if (kind == 0) {
        fields.add(CostlyForms.set(key, fields(keys, depth + 1)));
      } else if (kind == 1) {
        keys.add(null);
        fields.add(CostlyForms.rows(key, fields(keys, depth + 1)));
      } else {
        fields.add(leaf(key, new Leaf(keys, TYPES.get(random.nextInt(TYPES.size())))));
      }
    }
    return fields;
  }

  private Map<String, ?> leaf(String key, Leaf leaf) {
    Map<String, Object> field = new LinkedHashMap<>(Map.of("key", key, "type", leaf.type));
    if (leaf.type.equals("number") && random.nextBoolean()) {
      field.put("decimals", random.nextInt(8));
    }
    if (leaf.type.equals("number") && !leaves.isEmpty() && random.nextBoolean()) {
      String input = "(float) (" + access(anyLeaf(), false) + " ?? 1)";
      String factor =
          pick("1.19", "1e-9", "1e17", "count($values)", "(1 / 3)", "1", "intdiv(1, 0)");
      field.put("compute", access(leaf, true) + " = " + input + " * " + factor + ";");
    }
    leaves.add(leaf);
    return field;
  }

  private Map<String, ?> rule() {
    Leaf leaf = anyLeaf();
    String name = String.join(".", leaf.keys.stream().filter(Objects::nonNull).toList());
    String value = access(leaf, true);
    return Map.of(
        "fields", List.of(name),
        "message", "Wrong. ".repeat(scale),
        "validate",
            pick(
                "if (" + value + " === '') " + value + " = false;",
                value + " = false;",
                "$unset;"));
  }

  private static String access(Leaf leaf, boolean inOwnRow) {
    StringBuilder code = new StringBuilder("$values");
    int depth = 0;
    for (String key : leaf.keys) {
      code.append(key != null ? "['" + key + "']" : inOwnRow ? "[$rows[" + depth++ + "]]" : "[0]");
    }
    return code.toString();
  }

  private Map<String, Object> post(List<?> fields, List<Object> above, int mostRows) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Object each : fields) {
      Map<?, ?> field = (Map<?, ?>) each;
      String key = (String) field.get("key");
      List<Object> keys = plus(above, key);
      if (!(field.get("fields") instanceof List<?> inside)) {
        values.put(key, value((String) field.get("type")));
        posted.put(keys, values.get(key));
      } else if (field.containsKey("repeat")) {
        int count = 1 + random.nextInt(mostRows + 1);
        values.put(key, CostlyForms.times(count, row -> post(inside, plus(keys, row), 1)));
      } else {
        values.put(key, post(inside, keys, mostRows));
      }
    }
    return values;
  }

  private Object value(String type) {
    if (random.nextInt(40) == 0) {
      return pick("", "12 kg");
    }
    return switch (type) {
      case "number" -> pick("7", "0.125", "-123456789.5", "0");
      case "date" -> "2024-02-29";
      case "choices" -> List.of("a", "b");
      default -> pick("text", "3");
    };
  }

  private Leaf anyLeaf() {
    return leaves.get(random.nextInt(leaves.size()));
  }

  private static List<Object> plus(List<Object> keys, Object key) {
    List<Object> longer = new ArrayList<>(keys);
    longer.add(key);
    return longer;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
