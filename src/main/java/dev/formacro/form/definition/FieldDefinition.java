package dev.formacro.form.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field, a fieldset or a list of rows as its author gave it, not yet checked. */
public record FieldDefinition(
    LocatedText key,
    FieldType type,
    List<FieldDefinition> fields,
    @Nullable Integer page,
    @Nullable Integer decimals,
    @Nullable LocatedText compute,
    boolean editable) {
  public FieldDefinition {
    fields = List.copyOf(fields);
  }

  /** Makes one without any optional key. */
  public static FieldDefinition of(String key, FieldType type, List<FieldDefinition> fields) {
    return new FieldDefinition(LocatedText.inCode(key), type, fields, null, null, null, false);
  }

  public FieldDefinition withPage(int page) {
    return new FieldDefinition(key, type, fields, page, decimals, compute, editable);
  }

  public FieldDefinition withDecimals(int decimals) {
    return new FieldDefinition(key, type, fields, page, decimals, compute, editable);
  }

  public FieldDefinition withCompute(LocatedText compute) {
    return new FieldDefinition(key, type, fields, page, decimals, compute, editable);
  }

  public FieldDefinition withEditable(boolean editable) {
    return new FieldDefinition(key, type, fields, page, decimals, compute, editable);
  }
}
