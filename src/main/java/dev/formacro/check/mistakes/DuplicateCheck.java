package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.text.Utf8;
import dev.formacro.value.Describe;
import dev.formacro.value.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is given twice where only one can count: keys, cases and functions. */
final class DuplicateCheck {
  private final Findings findings;

  DuplicateCheck(Findings findings) {
    this.findings = findings;
  }

  void check(Node node) {
    if (node instanceof Script script) {
      checkFunctions(script);
    } else if (node instanceof Expression.ArrayLiteral array) {
      checkKeys(array);
    } else if (node instanceof Statement.Switch choice) {
      Map<String, Expression> seen = new HashMap<>();
      choice.cases().forEach(each -> checkCase(each.value(), seen));
    } else if (node instanceof Expression.Match choice) {
      Map<String, Expression> seen = new HashMap<>();
      choice.arms().forEach(arm -> arm.conditions().forEach(each -> checkCase(each, seen)));
    }
  }

  private void checkFunctions(Script script) {
    Set<String> seen = new HashSet<>();
    for (Statement.FunctionDeclaration function : Syntax.hoistedFunctions(script)) {
      Clause.Name name = function.name();
      if (!seen.add(Registry.key(name.text()))) {
        NameError twice = NameError.duplicateFunction(Utf8.encode(name.text()));
        findings.error(Code.DUPLICATE_FUNCTION, name.span(), twice);
      }
    }
  }

  private void checkKeys(Expression.ArrayLiteral array) {
    Map<String, Expression> seen = new HashMap<>();
    for (Clause.Item item : array.items()) {
      Expression key = item.key();
      Object value = Literals.written(key);
      Expression first = key == null || value == null ? null : earlier(Keys.of(value), key, seen);
      if (key != null && value != null && first != null) {
        findings.warning(
            Code.DUPLICATE_KEY,
            key.span(),
            "the key "
                + Describe.value(Keys.of(value))
                + " is given twice, so its first value is lost",
            advice(first));
      }
    }
  }

  private void checkCase(@Nullable Expression label, Map<String, Expression> seen) {
    Object value = Literals.written(label);
    if (label != null && value != null) {
      Expression first = earlier(value, label, seen);
      if (first != null) {
        findings.warning(
            Code.DUPLICATE_CASE,
            label.span(),
            "the case " + Describe.value(value) + " is given twice, so this one is never chosen",
            advice(first));
      }
    }
  }

  /** Keeps values as text: a hash map stays quick on colliding keys only if they are comparable. */
  private static @Nullable Expression earlier(
      Object value, Expression node, Map<String, Expression> seen) {
    return seen.putIfAbsent(Describe.type(value) + value, node);
  }

  private String advice(Expression first) {
    return "change or remove it, or the one on line " + findings.line(first.span());
  }
}
