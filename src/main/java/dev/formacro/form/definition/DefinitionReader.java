package dev.formacro.form.definition;

import dev.formacro.document.Item;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a definition out of a document. It notes each mistake, and goes on without that part. */
public final class DefinitionReader {
  private static final List<String> FORM_KEYS = List.of("locale", "values", "fields", "rules");
  private static final List<String> FIELD_KEYS =
      List.of("key", "type", "page", "decimals", "compute", "editable", "fields", "repeat");
  private static final List<String> RULE_KEYS = List.of("fields", "message", "validate");
  private static final List<String> TYPES = List.of("text", "number", "date", "choices");

  private final Problems problems;
  private final boolean isFile;

  /** Positions lie in the document only if it is a file that its author can open. */
  public DefinitionReader(boolean isFile, Problems problems) {
    this.isFile = isFile;
    this.problems = problems;
  }

  public FormDefinition read(Item root) {
    Item.Mapping form = mapping(root, "a form", FORM_KEYS, "fields");
    List<RuleDefinition> rules = new ArrayList<>();
    for (Item rule : list(form, "rules")) {
      addRule(mapping(rule, "a rule", RULE_KEYS, "fields", "validate"), rules);
    }
    boolean lists = !choice(form, "values", List.of("lists", "plain")).equals("plain");
    return new FormDefinition(written(form.get("locale"), "locale"), lists, fields(form), rules);
  }

  private List<FieldDefinition> fields(Item.Mapping parent) {
    List<FieldDefinition> fields = new ArrayList<>();
    for (Item item : list(parent, "fields")) {
      Item.Mapping field = mapping(item, "a field", FIELD_KEYS, "key");
      LocatedText key = written(field.get("key"), "key");
      if (key != null) {
        fields.add(
            new FieldDefinition(
                key,
                type(field),
                fields(field),
                whole(field, "page"),
                whole(field, "decimals"),
                written(field.get("compute"), "compute"),
                flag(field, "editable")));
      }
    }
    return fields;
  }

  private FieldType type(Item.Mapping field) {
    boolean repeats = flag(field, "repeat");
    if (repeats || field.get("fields") != null) {
      Item type = field.get("type");
      if (type != null) {
        report(type, "a fieldset or a list of rows has no type", "give it to the fields inside");
      }
      return repeats ? FieldType.ROWS : FieldType.FIELDSET;
    }
    return switch (choice(field, "type", TYPES)) {
      case "text" -> FieldType.TEXT;
      case "number" -> FieldType.NUMBER;
      case "date" -> FieldType.DATE;
      case "choices" -> FieldType.CHOICES;
      default -> field.get("decimals") == null ? FieldType.TEXT : FieldType.NUMBER;
    };
  }

  private void addRule(Item.Mapping rule, List<RuleDefinition> rules) {
    List<LocatedText> fields = new ArrayList<>();
    for (Item item : list(rule, "fields")) {
      LocatedText field = written(item, "a rule's field");
      if (field != null) {
        fields.add(field);
      }
    }
    LocatedText message = written(rule.get("message"), "message");
    LocatedText macro = written(rule.get("validate"), "validate");
    boolean reported = fields.isEmpty() && !(rule.get("fields") instanceof Item.Sequence);
    if (macro != null && !reported) {
      rules.add(new RuleDefinition(fields, message == null ? "" : message.text().strip(), macro));
    }
  }

  private Item.Mapping mapping(Item item, String what, List<String> known, String... required) {
    if (!(item instanceof Item.Mapping mapping)) {
      report(item, "expected " + what + " here", "give it the key " + required[0]);
      return new Item.Mapping(item.source(), item.span(), Map.of());
    }
    List<String> missing = new ArrayList<>(List.of(required));
    for (Item.Entry entry : mapping.entries().values()) {
      String key = entry.key().text();
      missing.remove(Spelling.nearest(key, known));
      if (!known.contains(key)) {
        String message = what + " has no key \"" + Spelling.clip(key) + "\"";
        problems.add(entry.key().error("unknown-key", message).withSuggestion(advice(key, known)));
      }
    }
    missing.forEach(key -> report(item, what + " needs the key " + key, null));
    return mapping;
  }

  private List<Item> list(Item.Mapping parent, String key) {
    Item item = parent.get(key);
    if (item instanceof Item.Sequence sequence) {
      return sequence.items();
    } else if (item != null && (!key.equals("rules") || item.toJava() != null)) {
      report(item, key + " must be a list", "put it in [ ], or start each entry with a dash");
    }
    return List.of();
  }

  private @Nullable LocatedText written(@Nullable Item item, String what) {
    if (item instanceof Item.Scalar scalar && scalar.value() != null) {
      return isFile ? LocatedText.inFile(scalar) : LocatedText.inCode(scalar.text());
    } else if (item != null) {
      report(item, what + " must be text", item instanceof Item.Scalar ? null : "put it in quotes");
    }
    return null;
  }

  /** Returns the word that is chosen, or "". */
  private String choice(Item.Mapping parent, String key, List<String> words) {
    Item item = parent.get(key);
    LocatedText word = written(item, key);
    if (item != null && word != null && !words.contains(word.text())) {
      String message = key + " cannot be \"" + Spelling.clip(word.text()) + "\"";
      report(item, message, advice(word.text(), words));
    }
    return word == null ? "" : word.text();
  }

  private @Nullable Integer whole(Item.Mapping parent, String key) {
    Item item = parent.get(key);
    if (item != null && item.toJava() instanceof Number n && n.doubleValue() == n.intValue()) {
      return n.intValue();
    } else if (item != null) {
      report(item, key + " must be a whole number, without quotes", null);
    }
    return null;
  }

  private boolean flag(Item.Mapping parent, String key) {
    Item item = parent.get(key);
    if (item != null && item.toJava() instanceof Boolean flag) {
      return flag;
    } else if (item != null) {
      report(item, key + " must be true or false, without quotes", null);
    }
    return false;
  }

  private static String advice(String word, List<String> known) {
    String nearest = Spelling.nearest(word, known);
    return nearest == null
        ? "use one of " + String.join(", ", known)
        : "did you mean " + nearest + "?";
  }

  private void report(Item item, String message, @Nullable String suggestion) {
    problems.add(item.error("form", message).withSuggestion(suggestion));
  }
}
