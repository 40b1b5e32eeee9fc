package dev.formacro.form;

import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a form that a rule may see. */
final class View {
  private final Map<Slot, View> parts = new LinkedHashMap<>();
  private boolean whole;

  View(List<Slot> fields) {
    for (Slot field : fields) {
      View view = this;
      for (Slot step : field.lineage) {
        view = view.parts.computeIfAbsent(step, unused -> new View(List.of()));
      }
      view.whole = true;
    }
  }

  /** Returns that part of a fieldset's values. The fields themselves are not copied. */
  Map<String, @Nullable Object> of(Map<String, @Nullable Object> values, Budget budget) {
    Map<String, @Nullable Object> seen = Values.newFieldset(parts.size(), budget);
    for (Map.Entry<Slot, View> part : parts.entrySet()) {
      Slot slot = part.getKey();
      seen.put(slot.key, part.getValue().of(slot, values.get(slot.key), budget));
    }
    return seen;
  }

  private @Nullable Object of(Slot slot, @Nullable Object value, Budget budget) {
    if (whole) {
      return value;
    } else if (slot.type == FieldType.FIELDSET) {
      return of(Values.fieldset(value), budget);
    }
    List<Object> rows = new ArrayList<>();
    for (Object row : Values.rows(value)) {
      rows.add(of(Values.fieldset(row), budget));
    }
    return rows;
  }
}
