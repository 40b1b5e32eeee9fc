package dev.formacro.interpreter.runtime;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.text.Utf8;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The functions and constants that a macro may come to have of its own. Names are bytes. */
public final class OwnNames {
  private static final String DEFINE = "define";

  private final Set<String> functions = new LinkedHashSet<>();
  private final Set<String> constants = new LinkedHashSet<>();
  private boolean anyConstant;

  /** Returns the {@linkplain Registry#key keys} of all declared functions, reached or not. */
  public Set<String> functions() {
    return Collections.unmodifiableSet(functions);
  }

  /** Returns the constants whose names are written out. */
  public Set<String> constants() {
    return Collections.unmodifiableSet(constants);
  }

  public boolean declares(String functionKey) {
    return functions.contains(functionKey);
  }

  public boolean mayDefine(String constant) {
    return anyConstant || constants.contains(constant);
  }

  /** Takes note of one node. All are noted before the macro runs. */
  public void note(Node node) {
    if (node instanceof Statement.FunctionDeclaration function) {
      functions.add(Registry.key(function.name().text()));
    } else if (node instanceof Statement.Const statement) {
      statement.definitions().forEach(each -> constants.add(Utf8.encode(each.name().text())));
    } else if (node instanceof Expression.Call call
        && isDefine(call.name().text())
        && !call.arguments().isEmpty()) {
      if (call.arguments().get(0).value() instanceof Expression.StringLiteral name) {
        constants.add(name.bytes());
      } else {
        anyConstant = true;
      }
    } else if (node instanceof Expression.NamedCallable callable) {
      anyConstant |= isDefine(callable.name().text());
    } else if (node instanceof Expression.StringLiteral text) {
      anyConstant |= isDefine(text.bytes());
    }
  }

  private static boolean isDefine(String name) {
    return name.equalsIgnoreCase(DEFINE);
  }
}
