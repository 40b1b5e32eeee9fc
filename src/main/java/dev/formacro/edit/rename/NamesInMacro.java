package dev.formacro.edit.rename;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.parse.Names;
import dev.formacro.text.Utf8;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds where a macro names a variable or a function. */
public final class NamesInMacro {
  private NamesInMacro() {}

  /** Renames in all scopes at once, which keeps the meaning if the new name is in none. */
  public static RenamePlan variable(Script script, String from, String to) {
    String old = from.startsWith("$") ? from.substring(1) : from;
    String name = requireName(to.startsWith("$") ? to.substring(1) : to);
    if (old.equals("values") || name.equals("values")) {
      throw new IllegalArgumentException("$values belongs to the host, and keeps its name");
    }
    RenamePlan plan = new RenamePlan(script.source());
    for (Expression.Variable variable : Trees.find(script, Expression.Variable.class)) {
      Span span = variable.span();
      if (variable.name().equals(old)) {
        plan.change(new TextEdit(new Span(span.end() - old.length(), span.end()), name));
      } else if (variable.name().equals(name)) {
        plan.refuse(span, "there is already a variable $" + name + "; choose another name");
      }
    }
    return plan;
  }

  public static RenamePlan function(Script script, Registry registry, String old, String name) {
    RenamePlan plan = new RenamePlan(script.source());
    requireName(name);
    if (!isSameFunction(old, name)) {
      for (Span taken : mentions(script, registry, name)) {
        plan.refuse(taken, "there is already a function " + name + "(); choose another name");
      }
    }
    Set<Span> mentions = new LinkedHashSet<>(mentions(script, registry, old));
    for (Span mention : mentions) {
      plan.change(new TextEdit(mention, name));
    }
    for (Expression.StringLiteral string : Trees.find(script, Expression.StringLiteral.class)) {
      if (isSameFunction(Utf8.decode(string.bytes()), old) && !mentions.contains(inside(string))) {
        String message = "this may name the function " + old + "(), but is not renamed";
        plan.warn(RenamePlan.POSSIBLE_USE, string.span(), message);
      }
    }
    return plan;
  }

  /** Returns the letters of a function's name in each declaration, call and callback. */
  public static List<Span> mentions(Script script, Registry registry, String function) {
    Set<String> own =
        Trees.find(script, Statement.FunctionDeclaration.class).stream()
            .map(declaration -> Registry.key(declaration.name().text()))
            .collect(Collectors.toSet());
    List<Span> spans = new ArrayList<>();
    for (Node node : Trees.find(script, Node.class, n -> !(n instanceof Clause.Definition))) {
      for (Node child : node.children()) {
        if (child instanceof Clause.Name name && isSameFunction(name.text(), function)) {
          spans.add(new Span(name.span().end() - name.text().length(), name.span().end()));
        }
      }
      if (node instanceof Expression.Call call && !own.contains(Registry.key(call.name().text()))) {
        callbacks(call, registry).stream()
            .filter(string -> string.spelling().length() == function.length() + 2)
            .filter(string -> isSameFunction(Utf8.decode(string.bytes()), function))
            .forEach(string -> spans.add(inside(string)));
      }
    }
    return spans;
  }

  public static boolean isSameFunction(String one, String other) {
    return Registry.key(one).equals(Registry.key(other));
  }

  private static List<Expression.StringLiteral> callbacks(Expression.Call call, Registry registry) {
    String name = Registry.key(call.name().text());
    Builtin builtin = registry.functions().get(name);
    List<Expression.StringLiteral> found = new ArrayList<>();
    for (int i = 0; builtin != null && i < call.arguments().size(); i++) {
      Parameter<?> parameter = builtin.parameterAt(i);
      boolean takesFunction =
          (parameter != null && parameter.type().includes(Type.CALLABLE))
              || (i == 0 && (name.equals("function_exists") || name.equals("is_callable")));
      if (takesFunction && call.arguments().get(i).value() instanceof Expression.StringLiteral it) {
        found.add(it);
      }
    }
    return found;
  }

  private static Span inside(Expression.StringLiteral string) {
    int start = string.span().start() + 1;
    return new Span(start, Math.max(start, string.span().end() - 1));
  }

  private static String requireName(String name) {
    if (!Names.isName(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is no name; use letters, digits and _");
    }
    return name;
  }
}
