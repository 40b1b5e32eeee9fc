package dev.formacro.testing.cases;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.formacro.MacroEngine;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.form.FormLoader;
import dev.formacro.internal.Internals;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Trees;
import dev.formacro.value.DottedPath;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a first case file, with blanks for the values and the answers. */
public final class Scaffold {
  /** Through aliases, a small macro can name more than any file should list. */
  private static final int MOST_PATH_CHARACTERS = 1_000_000;

  private Scaffold() {}

  /**
   * Writes it beside the macro or form, unless it is there, and returns its path. If that does not
   * compile, it throws the exception that says why.
   */
  public static Path write(Subject subject, TextFile file, MacroEngine engine)
      throws FileException {
    String name = String.valueOf(subject.file().getFileName());
    Path path =
        subject.file().resolveSibling(name.replaceFirst("(\\.form)?\\.[^.]*$", "") + ".test.yaml");
    String body = subject.isForm() ? ofForm(file, engine) : ofMacro(file, engine);
    String text =
        subject.heading(path)
            + "cases:\n"
            + ("- name: say what this case shows\n" + body).replaceAll("(?md)^", "  ");
    try {
      return Files.writeString(path, text, CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new FileException(path.toString(), "this file exists, and is left as it is");
    } catch (IOException e) {
      throw FileException.of(path.toString(), "cannot be written", e);
    }
  }

  private static String ofForm(TextFile file, MacroEngine engine) {
    Map<String, ?> blank =
        FormLoader.parse(file.name(), file.text(), engine).submit(Map.of()).values();
    return YamlText.block("values", blank)
        + "  # expect: {field: value}\n"
        + "  invalid: # the fields that are rejected, or [] for none\n";
  }

  private static String ofMacro(TextFile file, MacroEngine engine) {
    engine.compile(file.text());
    Script script = Parser.parse(file.text(), engine.limits());
    Set<Expression> rejected =
        Trees.find(script, Expression.Assignment.class).stream()
            .filter(each -> each.value() instanceof Expression.BooleanLiteral flag && !flag.value())
            .map(Expression.Assignment::target)
            .collect(Collectors.toSet());
    Shape values = new Shape();
    Set<String> computed = new LinkedHashSet<>();
    Set<String> judged = new LinkedHashSet<>();
    List<FieldUse> all = FieldUses.of(script, Internals.config(engine).registry()).all();
    List<FieldUse> listed = listable(all, engine.limits().nesting());
    for (FieldUse use : listed) {
      List<String> keys =
          use.keys().stream().map(key -> key.isLiteral() ? key.name() : "0").toList();
      if (keys.isEmpty() || use.keys().get(0).kind() != Key.Kind.LITERAL) {
        continue;
      }
      String path = DottedPath.join(keys);
      if (use.kind().reads() && !computed.contains(path)) {
        values.add(keys);
      }
      if (use.kind() == FieldUse.Kind.FAIL || rejected.contains(use.node())) {
        judged.add(use.path().replace("*", "0"));
      } else if (use.kind().writes()) {
        computed.add(path);
      }
    }
    StringBuilder text = new StringBuilder(YamlText.block("values", values.toMap()));
    text.append(computed.isEmpty() ? "" : "  expect:\n");
    computed.forEach(path -> text.append("    " + YamlText.word(path) + ": # the right value\n"));
    if (!judged.isEmpty()) {
      text.append(
          "  invalid: # which of " + YamlText.flow(List.copyOf(judged)) + ", or [] for none\n");
    } else if (computed.isEmpty()) {
      text.append("  returned: # the right value; or use output instead\n");
    }
    if (listed.size() < all.size()) {
      text.append("  # The macro uses more fields, whose names are too long to list.\n");
    }
    return text.toString();
  }

  private static List<FieldUse> listable(List<FieldUse> uses, int deepest) {
    List<FieldUse> listed = new ArrayList<>();
    long characters = 0;
    for (int i = 0; i < uses.size() && characters < MOST_PATH_CHARACTERS; i++) {
      FieldUse use = uses.get(i);
      if (use.fieldPath().length() <= deepest) {
        listed.add(use);
        characters += use.path().length();
      }
    }
    return listed;
  }

  /** The keys under a value that a macro reads. */
  private static final class Shape {
    private final Map<String, Shape> children = new LinkedHashMap<>();

    void add(List<String> keys) {
      Shape shape = this;
      for (String key : keys) {
        shape = shape.children.computeIfAbsent(key, unused -> new Shape());
      }
    }

    Map<String, Object> toMap() {
      Map<String, Object> map = new LinkedHashMap<>();
      children.forEach((key, child) -> map.put(key, child.blank()));
      return map;
    }

    private Object blank() {
      if (children.isEmpty()) {
        return "";
      }
      return children.keySet().equals(Set.of("0")) ? List.copyOf(toMap().values()) : toMap();
    }
  }
}
