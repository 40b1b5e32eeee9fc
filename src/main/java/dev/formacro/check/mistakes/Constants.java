package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.text.Utf8;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The constants that one macro may name: its own, and the library's. */
final class Constants {
  private final Set<String> names = new LinkedHashSet<>();
  private boolean definesAny;

  /** The tree is not whole if statements with syntax errors are missing from it. */
  Constants(List<Node> nodes, boolean whole, Registry registry) {
    definesAny = !whole;
    nodes.forEach(this::collect);
    names.addAll(registry.constants().keySet());
  }

  boolean mayHave(String bytes) {
    return definesAny || names.contains(bytes);
  }

  Set<String> names() {
    return names;
  }

  private void collect(Node node) {
    if (node instanceof Clause.Definition definition) {
      names.add(Utf8.encode(definition.name().text()));
    } else if (node instanceof Expression.Call call && !call.arguments().isEmpty()) {
      collect(Registry.key(call.name().text()), call.arguments().get(0).value());
    } else if (node instanceof Expression.NamedCallable callable) {
      definesAny |= Registry.key(callable.name().text()).equals("define");
    } else if (node instanceof Expression.StringLiteral text) {
      definesAny |= text.bytes().equalsIgnoreCase("define");
    }
  }

  /** A constant that the macro asks for with defined() may be one that only some hosts have. */
  private void collect(String function, Expression name) {
    if (function.equals("define") || function.equals("defined")) {
      if (name instanceof Expression.StringLiteral text) {
        names.add(text.bytes());
      } else {
        definesAny = true;
      }
    }
  }
}
