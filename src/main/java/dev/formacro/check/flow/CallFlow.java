package dev.formacro.check.flow;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.flow.Fact.Function;
import dev.formacro.check.flow.Fact.Text;
import dev.formacro.text.Utf8;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Leads arguments into functions, and results back. All calls of a function share its parameters. A
 * builtin that has no model here may read all that it is given, and return it in any shape.
 */
final class CallFlow {
  /** These give a number, a flag or text from which no field can be taken again. */
  private static final Set<String> SUMMARIES =
      Set.of("sum", "average", "array_sum", "array_product", "implode", "join", "is_blank");

  /** These look at the shape of an array, and at none of its values. */
  private static final Set<String> SHAPE_TESTS =
      Set.of("count", "sizeof", "is_array", "is_string", "is_scalar", "is_null", "array_is_list");

  /** These choose among the elements by their keys, or show the keys to code that may. */
  private static final Set<String> CHOOSERS =
      Set.of("array_intersect_key", "array_walk", "key", "strtr", "uksort");

  /** The most arguments that a builtin gives a callback, beside those that it was given. */
  private static final int CALLBACK_ARGUMENTS = 3;

  /**
   * An argument of a call.
   *
   * @param spreadArray the array whose elements the values are, for this and all later places
   * @param writeBack is given what a parameter by reference may come to hold
   */
  record Argument(FactSet values, @Nullable FactSet spreadArray, Consumer<FactSet> writeBack) {
    static Argument of(FactSet values) {
      return new Argument(values, null, unused -> {});
    }

    boolean spread() {
      return spreadArray != null;
    }
  }

  private final Solver solver;
  private final Facts facts;
  private final ArrayFlow arrays;
  private final Registry registry;
  private final Map<String, FactSet> declared = new HashMap<>();
  private final FactSet allDeclared;

  /** What {@code define()} may have made any constant. */
  final FactSet defined;

  CallFlow(Solver solver, Facts facts, ArrayFlow arrays, Registry registry) {
    this.solver = solver;
    this.facts = facts;
    this.arrays = arrays;
    this.registry = registry;
    this.allDeclared = facts.newSet();
    this.defined = facts.newSet();
  }

  void declare(String name, Function function) {
    declared(Registry.key(name)).add(function);
    allDeclared.add(function);
  }

  /** Tells whether the engine has a constant, which then may stand in place of a macro's own. */
  boolean isHostsConstant(String name) {
    return registry.constants().containsKey(Utf8.encode(name));
  }

  /** Returns the result of calling closures or functions' names. */
  FactSet call(FactSet callees, List<Argument> arguments) {
    FactSet result = facts.newSet();
    callees.forEach(callee -> call(callee, arguments, result));
    return result;
  }

  private void call(Fact callee, List<Argument> arguments, FactSet result) {
    solver.spend(arguments.size());
    if (callee instanceof Function function) {
      callOwn(function, arguments, result);
    } else if (callee instanceof Text name && name.isExact()) {
      solver.spend(name.prefix.length() / 16);
      String key = Registry.key(name.prefix.substring(name.prefix.startsWith("\\") ? 1 : 0));
      declared(key).forEach(function -> call(function, arguments, result));
      Builtin builtin = registry.functions().get(key);
      if (builtin != null) {
        callBuiltin(builtin, arguments, result);
      }
    } else if (!callee.equals(facts.number)) {
      allDeclared.forEach(function -> call(function, arguments, result));
      callUnknown(null, arguments, result);
    }
  }

  private void callOwn(Function function, List<Argument> arguments, FactSet result) {
    function.result.flowInto(result);
    List<Function.Parameter> parameters = function.parameters;
    int last = parameters.size() - 1;
    int position = 0;
    boolean afterSpread = false;
    for (Argument argument : arguments) {
      afterSpread |= argument.spread();
      int from = last >= 0 && parameters.get(last).variadic() ? Math.min(position, last) : position;
      for (int i = from; i <= (afterSpread ? last : Math.min(from, last)); i++) {
        pass(argument, parameters.get(i));
      }
      position += argument.spread() ? 0 : 1;
    }
  }

  private void pass(Argument argument, Function.Parameter parameter) {
    FactSet values = parameter.values();
    if (parameter.variadic()) {
      arrays.holding(facts.number, argument.values).flowInto(values);
    } else {
      argument.values.flowInto(values);
    }
    // The keys of a spread array name parameters, and a variadic one keeps them.
    FactSet unpacked = argument.spreadArray;
    if (unpacked != null && parameter.variadic()) {
      arrays.spread(unpacked, values);
    } else if (unpacked != null) {
      arrays.index(unpacked, facts.only(facts.exact(parameter.name()))).flowInto(values);
    }
    if (parameter.byReference()) {
      argument.writeBack.accept(parameter.variadic() ? arrays.elements(values) : values);
    }
  }

  private void callBuiltin(Builtin builtin, List<Argument> arguments, FactSet result) {
    boolean standard = StandardLibrary.has(builtin);
    if (!standard || arguments.stream().anyMatch(Argument::spread)) {
      callUnknown(standard && !isSelective(builtin.name()) ? builtin : null, arguments, result);
      return;
    }
    List<FactSet> given = arguments.stream().map(Argument::values).toList();
    String name = builtin.name();
    if (SUMMARIES.contains(name)) {
      given.forEach(arrays::readWhole);
      result.add(facts.unknown);
    } else if (SHAPE_TESTS.contains(name) && given.size() == 1) {
      result.add(facts.number);
    } else if (name.equals("array_keys") && given.size() == 1) {
      arrays.holding(facts.number, arrays.keys(given.get(0))).flowInto(result);
    } else if (name.equals("array_key_exists") && given.size() == 2) {
      arrays.compare(given.get(0), loopless(arrays.keys(given.get(1))));
      arrays.index(reshaped(given.get(1)), given.get(0));
      result.add(facts.number);
    } else if (name.equals("in_array") && given.size() > 1) {
      arrays.compare(given.get(0), given.get(1));
      result.add(facts.number);
    } else if (name.equals("array_column") && given.size() > 1) {
      column(given, result);
    } else if (name.equals("array_map") && given.size() > 1) {
      map(builtin, arguments, result);
    } else {
      if (CHOOSERS.contains(name) || (name.equals("array_filter") && given.size() > 2)) {
        given.forEach(arrays::pickFrom);
      }
      callUnknown(builtin, arguments, result);
    }
  }

  /** Asking whether a field is there does not read it. */
  private FactSet loopless(FactSet keys) {
    FactSet texts = facts.newSet();
    keys.forEach(key -> texts.add(key instanceof Text ? key : facts.number));
    return texts;
  }

  /** Whether a field is still there after {@code array_filter}, say, depends on its value. */
  private FactSet reshaped(FactSet values) {
    FactSet parts = facts.newSet();
    values.forEach(
        value -> {
          if (value instanceof Fact.Part part && part.kind == Fact.Part.Kind.RESHAPED) {
            parts.add(part);
          }
        });
    return parts;
  }

  private static boolean isSelective(String name) {
    return CHOOSERS.contains(name) || name.equals("array_column") || name.equals("array_filter");
  }

  private void column(List<FactSet> given, FactSet result) {
    FactSet rows = arrays.elements(given.get(0));
    FactSet column = arrays.index(rows, given.get(1));
    // The key may be null, which takes whole rows.
    given
        .get(1)
        .forEach(
            key -> {
              if (!(key instanceof Text text && text.isExact())) {
                rows.flowInto(column);
              }
            });
    given.subList(2, given.size()).forEach(key -> arrays.index(rows, key));
    arrays.holding(given.size() > 2 ? facts.unknown : facts.number, column).flowInto(result);
  }

  private void map(Builtin builtin, List<Argument> arguments, FactSet result) {
    List<Argument> elements = new ArrayList<>();
    arguments.stream().skip(1).forEach(a -> elements.add(Argument.of(arrays.elements(a.values))));
    FactSet callbacks = arguments.get(0).values;
    arrays.holding(facts.unknown, call(callbacks, elements)).flowInto(result);
    if (elements.size() == 1) {
      // A single array keeps its keys, so each still stands for its field.
      arrays.keyedBy(arrays.keys(arguments.get(1).values)).flowInto(result);
    }
    callbacks.forEach(
        callback -> {
          if (callback.equals(facts.number) || callback.equals(facts.unknown)) {
            callUnknown(builtin, arguments, result);
          }
        });
  }

  /** The builtin is null for a host's function, or one whose name only a run can tell. */
  private void callUnknown(@Nullable Builtin builtin, List<Argument> arguments, FactSet result) {
    FactSet mixture = facts.newSet();
    mixture.add(facts.unknown);
    mixture.flowInto(result);
    Consumer<FactSet> mix = values -> values.forEach(value -> arrays.addReshaped(value, mixture));
    boolean afterSpread = false;
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      afterSpread |= argument.spread();
      Parameter<?> parameter = builtin == null || afterSpread ? null : builtin.parameterAt(i);
      mix.accept(argument.values);
      if (builtin == null) {
        arrays.pickFrom(argument.values);
      }
      if (parameter == null || parameter.isByReference()) {
        argument.writeBack.accept(mixture);
      }
      if (parameter == null || takesCallback(parameter)) {
        int count = Math.max(CALLBACK_ARGUMENTS, arguments.size());
        List<Argument> passed = Collections.nCopies(count, new Argument(mixture, null, mix));
        FactSet returned = facts.newSet();
        mix.accept(returned);
        argument.values.forEach(callback -> callBack(callback, passed, returned));
      }
    }
    if (builtin == null || builtin.name().equals("define")) {
      mixture.flowInto(defined);
    }
  }

  private void callBack(Fact callback, List<Argument> arguments, FactSet result) {
    if (callback instanceof Function || (callback instanceof Text name && name.isExact())) {
      call(callback, arguments, result);
    } else if (callback instanceof Text && !callback.equals(facts.number)) {
      allDeclared.forEach(function -> call(function, arguments, result));
    }
  }

  private static boolean takesCallback(Parameter<?> parameter) {
    return parameter.type().includes(Type.CALLABLE) && !parameter.type().includes(Type.STRING);
  }

  private FactSet declared(String key) {
    return declared.computeIfAbsent(key, unused -> facts.newSet());
  }
}
