package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FunctionValue;
import dev.formacro.interpreter.runtime.MacroClosure;
import dev.formacro.interpreter.runtime.NamedArgument;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unpacks the {@code ...$arrays} at the end of one call. A string key names a parameter. */
final class Spread {

  private final FunctionValue function;

  /** The call's arguments so far, each retained. */
  private final List<Object> passed;

  private final Run run;
  private @Nullable PhpArray named;
  private List<FunctionValue.Formal> formals = List.of();

  Spread(FunctionValue function, Object[] held, Run run) {
    this.function = function;
    this.passed = new ArrayList<>(Arrays.asList(held));
    this.run = run;
  }

  /** Returns all the call's arguments, each retained. */
  Object[] addAll(Call.Argument[] spreads, int callSite, @Nullable Object[] frame) {
    try {
      for (Call.Argument argument : spreads) {
        if (argument.place() != null) {
          argument.place().prepare(run, frame);
        }
        add(argument, argument.value().evalValue(run, frame), frame);
      }
      run.site = callSite;
      placeNamed();
      return passed.toArray();
    } catch (Abort abort) {
      passed.forEach(Shared::release);
      throw abort;
    } finally {
      Shared.release(named);
    }
  }

  private void add(Call.Argument argument, Object value, @Nullable Object[] frame) {
    run.site = argument.value().site;
    PhpArray array = toUnpack(value, argument.place(), frame);
    Shared.retain(array);
    try {
      unpack(array);
    } finally {
      Shared.release(array);
    }
  }

  /** Returns a value as an array whose elements may be made references, if that is needed. */
  private PhpArray toUnpack(Object value, @Nullable Place place, @Nullable Object[] frame) {
    PhpArray array = null;
    try {
      PhpArray given = ArrayLiteral.spreadable(value, run);
      run.allocate(16L * given.size());
      array =
          !needsReferences(given)
              ? given
              : place != null ? place.reference(run, frame).arrayToChange(run) : given.copy(run);
      return array;
    } finally {
      Shared.discardBeside(value, array);
    }
  }

  private void unpack(PhpArray array) {
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      String name = array.keyAt(at) instanceof String key ? key : null;
      Object content =
          function.takesReference(name == null ? passed.size() : positionOf(name))
              ? array.referenceAt(at)
              : Expr.toTransient(array.contentAt(at));
      if (name != null) {
        addNamed(name, content);
      } else if (named == null) {
        pass(content);
      } else {
        throw new Fault("an argument without a name cannot follow one with a string key");
      }
    }
  }

  /** Passes the named arguments in their parameters' order, with defaults for those between. */
  private void placeNamed() {
    PhpArray waiting = named;
    if (waiting == null) {
      return;
    }
    while (!waiting.isEmpty() && passed.size() < fixedCount()) {
      FunctionValue.Formal formal = formals.get(passed.size());
      Object content = waiting.content(formal.name(), run);
      pass(content == null ? fallback(formal) : content);
      waiting.remove(formal.name(), run);
    }
    for (int at = waiting.first(); at >= 0; at = waiting.next(at)) {
      pass(new NamedArgument((String) waiting.keyAt(at), waiting.contentAt(at)));
    }
  }

  private boolean needsReferences(PhpArray array) {
    int position = passed.size();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      if (function.takesReference(
          array.keyAt(at) instanceof String name ? positionOf(name) : position++)) {
        return true;
      }
    }
    return false;
  }

  private void addNamed(String name, Object content) {
    if (named == null) {
      named = new PhpArray();
      Shared.retain(named);
    }
    int position = positionOf(name);
    boolean known = position < fixedCount();
    if (!known && !(function instanceof MacroClosure && fixedCount() < formals.size())) {
      throw new Fault(
          "the key " + Describe.quote(name) + " names no parameter; use array_values()");
    } else if ((known && position < passed.size()) || named.content(name, run) != null) {
      throw new Fault("the argument " + Describe.quote(name) + " is given twice");
    }
    named.put(name, content, run);
  }

  /** Returns a parameter's position, or for any other name that of a variadic one. */
  private int positionOf(String name) {
    formals = formals.isEmpty() ? function.formals() : formals;
    int position = 0;
    while (position < fixedCount() && !formals.get(position).name().equals(name)) {
      run.spend(1 + name.length() / 16);
      position++;
    }
    return position;
  }

  private int fixedCount() {
    int count = formals.size();
    return count > 0 && formals.get(count - 1).variadic() ? count - 1 : count;
  }

  private Object fallback(FunctionValue.Formal formal) {
    int site = run.site;
    Object fallback = formal.required() ? null : function.fallback(passed.size());
    run.site = site;
    if (fallback == null) {
      throw new Fault("the argument " + Describe.quote(formal.name()) + " is missing");
    }
    return function.takesReference(passed.size()) ? new Ref(fallback) : fallback;
  }

  private void pass(Object content) {
    Shared.retain(content);
    passed.add(content);
  }
}
