package dev.formacro.edit.rename;

import dev.formacro.diagnostic.Span;
import dev.formacro.document.DocumentException;
import dev.formacro.document.Documents;
import dev.formacro.document.Item;
import dev.formacro.document.ScalarOffsets;
import dev.formacro.files.HeapShare;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns changes to the text of scalars into changes to their document, each in its scalar's style.
 * None is given out until it has been read back as what it should be.
 */
final class ScalarEdits {
  /** What an edit takes of the heap until it is made, beside its text. */
  private static final int EDIT_BYTES = 320;

  /** Through aliases a scalar has several places, so it may be asked for several times. */
  private record Edit(Item.Scalar scalar, List<TextEdit> changes, int times) {
    String newText() {
      return TextEdit.apply(scalar.text(), changes);
    }
  }

  private final Map<Span, Edit> edits = new LinkedHashMap<>();
  private final HeapShare room = HeapShare.forEdit();

  void add(Item.Scalar scalar, List<TextEdit> changes) {
    if (!changes.isEmpty()) {
      room.spend(EDIT_BYTES + TextEdit.bytesToApply(changes));
      edits.merge(
          scalar.span(),
          new Edit(scalar, changes, 1),
          (first, again) -> new Edit(scalar, first.changes, first.times + 1));
    }
  }

  void addTo(RenamePlan plan, String fileName, Item root) {
    if (edits.isEmpty() || !plan.errors().isEmpty()) {
      return;
    }
    if (Documents.isJson(fileName)) {
      edits.values().forEach(edit -> addToJson(plan, edit));
    } else {
      addToYaml(plan, root);
    }
  }

  private static void addToJson(RenamePlan plan, Edit edit) {
    List<TextEdit> changes = inDocument(edit, true);
    if (readsBackAlone(edit, changes)) {
      changes.forEach(plan::change);
    } else {
      refuseName(plan, edit.scalar.span());
    }
  }

  /** In YAML, a scalar's new text can change the meaning of what is around it. */
  private void addToYaml(RenamePlan plan, Item root) {
    List<Item.Scalar> before = scalars(root, new ArrayList<>());
    refuseShared(before, plan);
    for (boolean addQuotes : new boolean[] {false, true}) {
      List<TextEdit> changes = new ArrayList<>();
      edits.values().forEach(edit -> changes.addAll(inDocument(edit, addQuotes)));
      if (readsBack(TextEdit.apply(root.source().text(), changes), before)) {
        changes.forEach(plan::change);
        return;
      }
    }
    refuseName(plan, edits.keySet().iterator().next());
  }

  private static void refuseName(RenamePlan plan, Span span) {
    plan.refuse(span, "the new name cannot be written into this file; choose a simpler one");
  }

  private void refuseShared(List<Item.Scalar> all, RenamePlan plan) {
    Map<Span, Integer> places = new LinkedHashMap<>();
    all.forEach(scalar -> places.merge(scalar.span(), 1, Integer::sum));
    edits.forEach(
        (span, edit) -> {
          if (places.getOrDefault(span, 0) > edit.times) {
            plan.refuse(span, "an alias repeats this where it is another field; write it out");
          }
        });
  }

  private static List<TextEdit> inDocument(Edit edit, boolean addQuotes) {
    Item.Scalar scalar = edit.scalar;
    if (addQuotes && scalar.style() == Item.Style.PLAIN) {
      return List.of(new TextEdit(scalar.span(), JsonWriter.compact(edit.newText())));
    }
    ScalarOffsets offsets = scalar.offsets();
    return edit.changes.stream()
        .map(
            change -> new TextEdit(offsets.inDocument(change.span()), spell(change.text(), scalar)))
        .toList();
  }

  private static String spell(String text, Item.Scalar scalar) {
    return switch (scalar.style()) {
      case PLAIN, BLOCK -> text;
      case SINGLE_QUOTED -> text.replace("'", "''");
      case DOUBLE_QUOTED -> text.replace("\\", "\\\\").replace("\"", "\\\"");
    };
  }

  private static boolean readsBackAlone(Edit edit, List<TextEdit> changes) {
    Span span = edit.scalar.span();
    String written = edit.scalar.source().text().substring(span.start(), span.end());
    List<TextEdit> inside = changes.stream().map(change -> change.movedBy(-span.start())).toList();
    try {
      return edit.newText().equals(JsonReader.read(TextEdit.apply(written, inside)));
    } catch (JsonException malformed) {
      return false;
    }
  }

  private boolean readsBack(String edited, List<Item.Scalar> before) {
    List<Item.Scalar> after;
    try {
      after = scalars(Documents.yaml(edited), new ArrayList<>());
    } catch (DocumentException malformed) {
      return false;
    }
    boolean same = after.size() == before.size();
    for (int i = 0; same && i < after.size(); i++) {
      Edit edit = edits.get(before.get(i).span());
      Item.Scalar now = after.get(i);
      same =
          edit == null
              ? now.text().equals(before.get(i).text())
              : edit.newText().equals(now.value());
    }
    return same;
  }

  private static List<Item.Scalar> scalars(Item item, List<Item.Scalar> found) {
    if (item instanceof Item.Scalar scalar) {
      found.add(scalar);
    } else if (item instanceof Item.Sequence sequence) {
      sequence.items().forEach(element -> scalars(element, found));
    } else if (item instanceof Item.Mapping mapping) {
      for (Item.Entry entry : mapping.entries().values()) {
        found.add(entry.key());
        scalars(entry.value(), found);
      }
    }
    return found;
  }
}
