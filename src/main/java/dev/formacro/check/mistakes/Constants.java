package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.interpreter.runtime.OwnNames;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The constants that one macro may name: its own, and the library's. */
final class Constants {
  private final Set<String> names = new LinkedHashSet<>();
  private final OwnNames own = new OwnNames();
  private boolean anyName;

  /** The tree is not whole if statements with syntax errors are missing from it. */
  Constants(List<Node> nodes, boolean whole, Registry registry) {
    nodes.forEach(own::note);
    anyName = !whole;
    names.addAll(own.constants());
    nodes.forEach(this::collectAskedFor);
    names.addAll(registry.constants().keySet());
  }

  boolean mayHave(String bytes) {
    return anyName || own.mayDefine(bytes) || names.contains(bytes);
  }

  Set<String> names() {
    return names;
  }

  /** A constant that the macro asks for with defined() may be one that only some hosts have. */
  private void collectAskedFor(Node node) {
    if (node instanceof Expression.Call call
        && !call.arguments().isEmpty()
        && Registry.key(call.name().text()).equals("defined")) {
      if (call.arguments().get(0).value() instanceof Expression.StringLiteral text) {
        names.add(text.bytes());
      } else {
        anyName = true;
      }
    }
  }
}
