package dev.formacro.edit.rename;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.Documents;
import dev.formacro.document.Item;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a form, a case file or a set of values names a field. */
final class FieldsInDocument {
  private final FieldRename rename;
  private final MacroEngine engine;
  private final RenamePlan plan;
  private final ScalarEdits edits = new ScalarEdits();

  private FieldsInDocument(FieldRename rename, MacroEngine engine, RenamePlan plan) {
    this.rename = rename;
    this.engine = engine;
    this.plan = plan;
  }

  static RenamePlan find(String fileName, Item root, FieldRename rename, MacroEngine engine) {
    RenamePlan plan = new RenamePlan(root.source().text());
    FieldsInDocument finder = new FieldsInDocument(rename, engine, plan);
    if (member(root, "cases") != null && (has(root, "macro") || has(root, "form"))) {
      elements(member(root, "cases")).forEach(finder::testCase);
    } else if (elements(member(root, "fields")).stream().anyMatch(field -> has(field, "key"))) {
      finder.form(root);
    } else if (root instanceof Item.Mapping && Documents.isJson(fileName)) {
      finder.values(root, 0);
    } else {
      plan.refuse(root.span(), "this is not a form, a case file or a JSON object of values");
    }
    finder.edits.addTo(plan, fileName, root);
    return plan;
  }

  private void form(Item form) {
    fields(form, 0);
    for (Item rule : elements(member(form, "rules"))) {
      paths(member(rule, "fields"));
      macro(member(rule, "validate"));
    }
  }

  /** Goes through all fields for their macros. Off the field's path, the depth is null. */
  private void fields(Item parent, @Nullable Integer depth) {
    for (Item field : elements(member(parent, "fields"))) {
      macro(member(field, "compute"));
      fields(field, depth == null ? null : key(member(field, "key"), depth));
    }
  }

  private void testCase(Item testCase) {
    values(member(testCase, "values"), 0);
    values(member(testCase, "expect"), 0);
    paths(member(testCase, "invalid"));
  }

  private void values(@Nullable Item item, int depth) {
    if (item instanceof Item.Mapping mapping) {
      for (Item.Entry entry : mapping.entries().values()) {
        Integer below = key(entry.key(), depth);
        if (below != null) {
          values(entry.value(), below);
        }
      }
    } else if (depth > 0) {
      elements(item).forEach(row -> values(row, depth));
    }
  }

  /** Takes one path, a list of them, or a mapping from them. */
  private void paths(@Nullable Item item) {
    Stream.concat(Stream.ofNullable(item), elements(item).stream())
        .forEach(
            path -> {
              key(path, 0);
              values(path, 0);
            });
  }

  /** Follows a key, and returns the depth behind it if the field may lie further on. */
  private @Nullable Integer key(@Nullable Item item, int depth) {
    if (!(item instanceof Item.Scalar key)) {
      return null;
    }
    FieldRename.KeyMatch match = rename.follow(depth, key.text());
    if (match.role() == FieldRename.KeyRole.OLD_NAME) {
      edits.add(key, List.of(new TextEdit(match.name(), rename.newName())));
    } else if (match.role() == FieldRename.KeyRole.NEW_NAME) {
      plan.refuse(key.span(), rename.clash());
    }
    return match.role() == FieldRename.KeyRole.ON_THE_WAY ? match.depth() : null;
  }

  private void macro(@Nullable Item item) {
    if (item instanceof Item.Scalar macro && macro.value() != null) {
      RenamePlan inside = RenamePlanner.macro(macro.text(), rename, engine);
      edits.add(macro, inside.changes());
      for (Diagnostic note : inside.notes()) {
        plan.add(note, macro.offsets().inDocument(note.span()));
      }
    }
  }

  private static boolean has(Item item, String key) {
    return member(item, key) instanceof Item.Scalar;
  }

  private static @Nullable Item member(Item item, String key) {
    return item instanceof Item.Mapping mapping ? mapping.get(key) : null;
  }

  private static List<Item> elements(@Nullable Item item) {
    return item instanceof Item.Sequence sequence ? sequence.items() : List.of();
  }
}
