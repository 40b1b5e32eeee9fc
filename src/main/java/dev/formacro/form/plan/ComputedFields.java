package dev.formacro.form.plan;

import dev.formacro.check.flow.FormPart;
import dev.formacro.form.definition.FieldType;
import java.util.List;

/**
 * A form's computed fields, numbered in the form's order.
 *
 * @param root the same fields as the analysis of reads knows them
 */
public record ComputedFields(List<FieldNode> all, FormPart root) {
  public static ComputedFields of(FieldNode form) {
    List<FieldNode> all =
        form.subtree().stream()
            .filter(node -> node.isComputed() && !node.type().hasFields())
            .toList();
    FormPart root = FormPart.root();
    for (FieldNode field : all) {
      FormPart part = root;
      for (FieldNode node : field.lineage()) {
        part = part.add(node.key(), kind(node));
      }
    }
    return new ComputedFields(all, root);
  }

  private static FormPart.Kind kind(FieldNode node) {
    if (node.type() == FieldType.ROWS) {
      return FormPart.Kind.ROWS;
    }
    return node.type().hasFields() ? FormPart.Kind.FIELDSET : FormPart.Kind.FIELD;
  }
}
