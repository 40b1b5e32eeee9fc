package dev.formacro.form.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part of a form, or of a fieldset in it, that a rule may see. */
public final class RuleView {
  private final Map<FieldNode, RuleView> parts = new LinkedHashMap<>();
  private boolean whole;

  RuleView(List<FieldNode> fields) {
    for (FieldNode field : fields) {
      RuleView view = this;
      for (FieldNode step : field.lineage()) {
        view = view.parts.computeIfAbsent(step, unused -> new RuleView(List.of()));
      }
      view.whole = true;
    }
  }

  /** Tells whether the rule sees all of it, so that its parts do not matter. */
  public boolean isWhole() {
    return whole;
  }

  public Map<FieldNode, RuleView> parts() {
    return parts;
  }
}
