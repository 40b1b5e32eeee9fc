package dev.formacro.interpreter.resolve;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.interpreter.node.BuiltinCall;
import dev.formacro.interpreter.node.Call;
import dev.formacro.interpreter.node.Place;
import dev.formacro.interpreter.node.ReadMode;
import dev.formacro.interpreter.node.Unary;
import dev.formacro.interpreter.resolve.StackHeight.CallKind;
import dev.formacro.interpreter.runtime.BuiltinClosure;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.limit.meter.Abort;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.text.Utf8;
import dev.formacro.value.Null;
import dev.formacro.value.Spelling;
import dev.formacro.value.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds each call's target, and chooses the quickest node that can make the call. */
final class CallResolver {

  private static final int CALL_WEIGHT = 3;

  private final Resolver resolver;

  CallResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Expr byName(Expression.Call node) {
    String key = Registry.key(node.name().text());
    MacroFunction own = resolver.table.hoisted().get(key);
    Builtin builtin =
        resolver.table.declares(key) ? null : resolver.config.registry().functions().get(key);
    if (builtin != null) {
      return ofBuiltin(node, builtin);
    } else if (own == null
        || own.variadic
        || own.returnsReference
        || node.arguments().size() > own.byReference.length
        || !isPlain(node, own::takesReference)) {
      return general(node, named(node.name()), node.arguments(), null);
    }
    resolver.effects++;
    resolver.height.enterArguments(CallKind.DIRECT);
    Expr[] arguments = new Expr[node.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = resolver.resolve(node.arguments().get(i).value());
    }
    resolver.height.leave();
    return new Call.Direct(
        resolver.site(node.span()), resolver.height.ofCall(CallKind.DIRECT), own, arguments);
  }

  /** Returns a function's name as a value, once it is sure that there can be such a function. */
  Expr named(Clause.Name name) {
    String key = Registry.key(name.text());
    Set<String> builtins = resolver.config.registry().functions().keySet();
    if (!resolver.table.declares(key) && !builtins.contains(key)) {
      resolver.table.search();
    }
    if (resolver.table.declares(key) || builtins.contains(key)) {
      return resolver.literal(name, key);
    }
    Set<String> known = new LinkedHashSet<>(resolver.table.names().functions());
    known.addAll(builtins);
    NameError unknown =
        NameError.unknownFunction(Utf8.encode(name.text()), Spelling.nearest(key, known));
    throw resolver.error("unknown-function", unknown.message(), unknown.advice(), name.span());
  }

  /** The builtin, if known, says which arguments can be references. */
  Expr general(
      Expression node, Expr callee, List<Clause.Argument> given, @Nullable Builtin builtin) {
    resolver.effects++;
    resolver.weight += 2 * CALL_WEIGHT + given.size();
    CallKind kind =
        given.stream().anyMatch(Clause.Argument::spread) ? CallKind.SPREADING : CallKind.GENERAL;
    resolver.height.enterArguments(kind);
    Call.Argument[] arguments = new Call.Argument[given.size()];
    boolean positionKnown = builtin != null;
    for (int i = 0; i < arguments.length; i++) {
      Clause.Argument argument = given.get(i);
      positionKnown &= !argument.spread();
      Parameter<?> parameter = builtin == null || !positionKnown ? null : builtin.parameterAt(i);
      if ((parameter == null || parameter.isByReference())
          && PlaceResolver.isPlace(argument.value())) {
        Place place = resolver.places.place(argument.value());
        arguments[i] =
            new Call.Argument(place.reader(ReadMode.PLAIN), place, false, argument.spread());
      } else {
        arguments[i] =
            new Call.Argument(
                prepared(resolver.resolve(argument.value()), parameter),
                null,
                PlaceResolver.isReferable(argument.value()),
                argument.spread());
      }
    }
    resolver.height.leave();
    int site = resolver.site(node.span(), builtin == null ? null : builtin.name());
    return new Call.General(site, resolver.height.ofCall(kind), callee, arguments);
  }

  private Expr ofBuiltin(Expression.Call node, Builtin builtin) {
    List<Parameter<?>> parameters = builtin.parameters();
    int count = node.arguments().size();
    boolean quick =
        !parameters.isEmpty()
            && parameters.size() <= BuiltinCall.MOST_PARAMETERS
            && count <= BuiltinCall.MOST_ARGUMENTS
            && builtin.countProblem(count) == null
            && isPlain(node, i -> needsCare(parameterAt(builtin, i)));
    if (!quick) {
      Expr callee =
          new Unary(
              resolver.site(node.name().span()),
              (unused, run) -> new BuiltinClosure(builtin, run),
              resolver.literal(node, Null.NULL));
      return general(node, callee, node.arguments(), builtin);
    }
    resolver.weight += builtin.isVariadic() ? 3 * CALL_WEIGHT : CALL_WEIGHT;
    resolver.height.enterArguments(
        builtin.isVariadic() ? CallKind.VARIADIC_BUILTIN : CallKind.BUILTIN);
    Expr[] arguments = new Expr[count];
    for (int i = 0; i < count; i++) {
      arguments[i] =
          prepared(resolver.resolve(node.arguments().get(i).value()), parameterAt(builtin, i));
    }
    resolver.height.leave();
    return BuiltinCall.of(resolver.site(node.span(), builtin.name()), builtin, arguments);
  }

  private static Parameter<?> parameterAt(Builtin builtin, int position) {
    return Objects.requireNonNull(builtin.parameterAt(position));
  }

  /** Only the general call binds references and calls back. */
  private static boolean needsCare(Parameter<?> parameter) {
    return parameter.isByReference() || parameter.type().includes(Type.CALLABLE);
  }

  private Expr prepared(Expr argument, @Nullable Parameter<?> parameter) {
    if (parameter == null || !parameter.prepares() || !(argument instanceof Literal literal)) {
      return argument;
    }
    try {
      return new Literal(argument.site, parameter.prepare(literal.value, resolver.preparation()));
    } catch (Abort tooCostlyOrWrong) {
      return argument; // The run that reaches it pays for it, or reports it.
    }
  }

  private static boolean isPlain(Expression.Call node, IntPredicate needsCare) {
    for (int i = 0; i < node.arguments().size(); i++) {
      if (node.arguments().get(i).spread() || needsCare.test(i)) {
        return false;
      }
    }
    return true;
  }
}
