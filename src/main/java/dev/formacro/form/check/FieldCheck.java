package dev.formacro.form.check;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.mistakes.Code;
import dev.formacro.check.mistakes.ExpectedShapes;
import dev.formacro.check.mistakes.Findings;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.Span;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.NameSuggestions;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.value.Bytes;
import dev.formacro.value.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds what one macro does to {@code $values} against the form's fields. */
final class FieldCheck {
  private final Script script;
  private final FieldNode root;
  private final Findings findings;
  private final NameSuggestions suggestions;
  private final List<ResolvedUse> uses;
  private final ExpectedShapes shapes;

  FieldCheck(
      Script script,
      Registry registry,
      FieldNode root,
      Findings findings,
      NameSuggestions suggestions) {
    this.suggestions = suggestions;
    this.script = script;
    this.root = root;
    this.findings = findings;
    this.uses = ResolvedUse.all(FieldUses.of(script, registry).all(), root);
    this.shapes = new ExpectedShapes(script, registry);
  }

  /** Checks that each path names a field and fits its shape. The map has a field for each key. */
  void checkPaths(boolean lists, Map<String, FieldNode> byKey) {
    Set<FieldNode> reshaped = reshaped();
    for (ResolvedUse resolved : uses) {
      Key stray = resolved.stray();
      FieldNode node = resolved.node();
      if (stray != null) {
        reportStray(resolved, stray, byKey.get(stray.name()));
      } else if (!node.type().hasFields()
          && resolved.use().kind() != FieldUse.Kind.FAIL
          && !reshaped.contains(root)
          && node.lineage().stream().noneMatch(reshaped::contains)) {
        checkShape(resolved, lists);
      }
    }
  }

  /** Checks that the macro sets this field, and no other. */
  void checkComputes(FieldNode own, boolean lists) {
    boolean sets = false;
    for (ResolvedUse resolved : uses) {
      FieldUse.Kind kind = resolved.use().kind();
      if (resolved.mayReach(own)) {
        sets |= kind.writes();
      } else if (resolved.stray() == null && kind.writes() && kind != FieldUse.Kind.SHARE) {
        findings.warning(
            Code.SETS_OTHER_FIELD,
            resolved.use().node().span(),
            "this change to "
                + resolved.node().shortName()
                + " is dropped: a macro sets its own field only",
            "use a variable, or give " + resolved.node().shortName() + " a macro of its own");
      }
    }
    if (!sets) {
      String index = lists && own.type() != FieldType.CHOICES ? "[0]" : "";
      findings.warning(
          Code.FIELD_NEVER_SET,
          lastStatement(),
          "nothing sets " + own.shortName() + ", so it stays blank",
          "assign the result to " + written(own) + index);
    }
  }

  /** Checks that a rule reads these fields only, and can reject something. */
  void checkRule(List<FieldNode> fields) {
    Set<FieldNode> covered = new HashSet<>(fields);
    Set<FieldNode> leadingThere = new HashSet<>();
    fields.forEach(field -> leadingThere.addAll(field.lineage()));
    boolean rejects = Bytes.lower(script.source()).contains("fail");
    for (ResolvedUse resolved : uses) {
      FieldNode node = resolved.node();
      rejects |= resolved.use().kind().writes();
      if (resolved.use().kind().reads()
          && !node.lineage().isEmpty()
          && !covered.contains(root)
          && !leadingThere.contains(node)
          && node.lineage().stream().noneMatch(covered::contains)) {
        covered.add(node); // Once is enough.
        findings.warning(
            Code.FIELD_NOT_GIVEN,
            resolved.use().node().span(),
            "a rule sees its own fields only, and " + node.shortName() + " is not among them",
            "add " + node.shortName() + " to the rule's fields");
      }
    }
    if (!rejects) {
      findings.warning(
          Code.RULE_NEVER_REJECTS,
          lastStatement(),
          "this rule accepts everything",
          "set a field to false, or call fail(); what a rule returns does not count");
    }
  }

  /** Returns the fields that the macro replaces as a whole, or whose shape it asks for. */
  private Set<FieldNode> reshaped() {
    Set<FieldNode> reshaped = new HashSet<>();
    for (ResolvedUse resolved : uses) {
      FieldUse use = resolved.use();
      boolean replaces = use.kind() == FieldUse.Kind.WRITE || use.kind() == FieldUse.Kind.SHARE;
      if (resolved.stray() == null
          && (resolved.next() == null || resolved.node().type().hasFields())
          && (replaces || shapes.of(use.node()) == ExpectedShapes.Kind.EITHER)) {
        reshaped.add(resolved.node());
      }
    }
    return reshaped;
  }

  private void reportStray(ResolvedUse resolved, Key key, @Nullable FieldNode namesake) {
    FieldNode holder = resolved.node();
    String name = Spelling.clip(key.name());
    if (resolved.lacksRow()) {
      findings.warning(
          Code.MISSING_INDEX,
          key.span(),
          holder.shortName()
              + " is a list of rows, so a row's index must come before \""
              + name
              + "\"",
          "pick a row, such as $row, or go through all with foreach or array_column()");
      return;
    }
    String nearest = suggestions.nearest(key.name(), holder.children().keySet());
    String advice =
        nearest != null
            ? "did you mean " + nearest + "?"
            : namesake != null
                ? "did you mean " + written(namesake) + "?"
                : "add it to the form's fields";
    String owner = holder.lineage().isEmpty() ? "the form" : holder.shortName();
    findings.warning(
        Code.UNKNOWN_FIELD, key.span(), owner + " has no field \"" + name + "\"", advice);
  }

  private void checkShape(ResolvedUse resolved, boolean lists) {
    FieldNode field = resolved.node();
    boolean choices = field.type() == FieldType.CHOICES;
    Key index = resolved.next();
    if (index == null) {
      ExpectedShapes.Kind expected = shapes.of(resolved.use().node());
      if (expected == ExpectedShapes.Kind.SUMMED_COLUMN && (lists || choices)) {
        findings.warning(
            Code.MISSING_INDEX,
            resolved.use().node().span(),
            field.shortName() + " is a list in each row, and array_sum() skips lists",
            "use sum()");
      } else if (choices ? expected == ExpectedShapes.Kind.SINGLE : lists && expected != null) {
        findings.warning(
            Code.MISSING_INDEX,
            resolved.use().node().span(),
            field.shortName() + " is a list, but one value is needed here",
            choices ? "use in_array(), count(), sum() or implode()" : "add [0] for its value");
      }
      return;
    }

    if (choices || !index.isLiteral()) {
      return;
    }
    if (!lists && index.name().equals("0")) {
      findings.warning(
          Code.WRONG_INDEX,
          index.span(),
          field.shortName() + " is plain text, so [0] is only its first character",
          "remove [0]; for an initial, use mb_substr()");
    } else if (lists && !index.name().equals("0")) {
      findings.warning(
          Code.WRONG_INDEX, index.span(), field.shortName() + " is a list of one value", "use [0]");
    }
  }

  private Span lastStatement() {
    List<Statement> statements = script.statements();
    return statements.isEmpty() ? Span.NONE : statements.get(statements.size() - 1).span();
  }

  /** Returns a field as a macro in its row writes it. */
  private static String written(FieldNode field) {
    StringBuilder text = new StringBuilder("$values");
    for (FieldNode step : field.lineage()) {
      text.append("['").append(Spelling.clip(step.key())).append("']");
      int depth = step.enclosingRows().size();
      if (step.type() == FieldType.ROWS && depth < field.enclosingRows().size()) {
        text.append(
            depth == field.enclosingRows().size() - 1 ? "[$row]" : "[$rows[" + depth + "]]");
      }
    }
    return text.toString();
  }
}
