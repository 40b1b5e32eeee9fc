package dev.formacro.check.uses;

import dev.formacro.builtin.Builtin;
import dev.formacro.builtin.Library;
import dev.formacro.builtin.Parameter;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.value.Bytes;
import dev.formacro.value.Utf8;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Knows which calls of a macro may take an argument by reference. */
final class Callees {
  private final Library library;

  /** For each of the macro's own functions, the positions that it takes by reference. */
  private final Map<String, Set<Integer>> own = new HashMap<>();

  private final Set<String> ownWithVariadicReference = new HashSet<>();

  /** Variables that may hold anything but a closure that takes values only. */
  private final Set<String> unknownVariables = new HashSet<>();

  Callees(Script script, Library library) {
    this.library = library;
    collect(script);
  }

  /** Returns the builtin's name in lower case, or "" if the macro has its own of that name. */
  String builtinName(Expression.Call call) {
    return own.containsKey(key(call.name())) ? "" : key(call.name());
  }

  boolean takesReference(Expression.Call call, int position) {
    String key = key(call.name());
    Builtin builtin = library.functions().get(key);
    Parameter<?> parameter = builtin == null ? null : builtin.parameterAt(position);
    return (parameter != null && parameter.isByReference())
        || ownWithVariadicReference.contains(key)
        || own.getOrDefault(key, Set.of()).contains(position);
  }

  boolean mayTakeReference(Expression callee) {
    return callee instanceof Expression.Variable variable
        ? unknownVariables.contains(variable.name())
        : !isClosureOfValues(callee);
  }

  private void collect(Node node) {
    if (node instanceof Statement.FunctionDeclaration function) {
      declare(key(function.name()), function.signature().parameters());
    } else if (node instanceof Expression.Variable variable) {
      unknownVariables.add(variable.name());
    }
    for (Node child : node.children()) {
      if (!(child instanceof Expression.Variable) || !keepsClosure(node)) {
        collect(child);
      }
    }
  }

  private void declare(String key, List<Clause.Parameter> parameters) {
    Set<Integer> positions = own.computeIfAbsent(key, unused -> new HashSet<>());
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).byReference()) {
        positions.add(i);
        if (parameters.get(i).variadic()) {
          ownWithVariadicReference.add(key);
        }
      }
    }
  }

  private static boolean keepsClosure(Node parent) {
    return parent instanceof Expression.DynamicCall
        || parent instanceof Clause.Use
        || (parent instanceof Expression.Assignment set && isClosureOfValues(set.value()));
  }

  private static boolean isClosureOfValues(Expression value) {
    Clause.Signature signature =
        value instanceof Expression.Closure closure
            ? closure.signature()
            : value instanceof Expression.ArrowFunction arrow ? arrow.signature() : null;
    return signature != null
        && signature.parameters().stream().noneMatch(Clause.Parameter::byReference);
  }

  private static String key(Clause.Name name) {
    return Bytes.lower(Utf8.encode(name.text()));
  }
}
