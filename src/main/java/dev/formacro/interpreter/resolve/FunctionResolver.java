package dev.formacro.interpreter.resolve;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.node.ClosureLiteral;
import dev.formacro.interpreter.node.VariablePlace;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;
import dev.formacro.text.Utf8;
import dev.formacro.value.Null;
import dev.formacro.value.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves functions, closures and arrow functions, each in a scope of its own. */
final class FunctionResolver {

  /** Making and letting go of so many slots takes about a step. */
  private static final int SLOTS_FOR_A_STEP = 8;

  private final Resolver resolver;

  FunctionResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  void declaration(Statement.FunctionDeclaration node, MacroFunction function) {
    fill(function, node.signature(), scopeOf(function, node.signature(), null), node.body());
  }

  Expr closure(Expression.Closure node) {
    MacroFunction function = new MacroFunction(MacroFunction.CLOSURE, node.signature());
    Scope scope = scopeOf(function, node.signature(), null);
    ClosureLiteral.Capture[] captures = new ClosureLiteral.Capture[node.uses().size()];
    function.captureSlots = new int[captures.length];
    function.captureNames = new String[captures.length];
    for (int i = 0; i < captures.length; i++) {
      Clause.Use use = node.uses().get(i);
      captures[i] =
          new ClosureLiteral.Capture(
              (VariablePlace) resolver.places.place(use.variable()), use.byReference(), false);
      function.captureSlots[i] = scope.slotOf(use.variable().name());
      function.captureNames[i] = use.variable().name();
    }
    fill(function, node.signature(), scope, node.body());
    return new ClosureLiteral(resolver.site(node.span()), function, captures);
  }

  Expr arrow(Expression.ArrowFunction node) {
    MacroFunction function = new MacroFunction(MacroFunction.CLOSURE, node.signature());
    Scope scope = scopeOf(function, node.signature(), resolver.scope);
    Span span = node.body().span();
    fill(
        function,
        node.signature(),
        scope,
        new Statement.Block(
            span, List.of(new Statement.Return(span, node.body())), Statement.BlockStyle.BARE));
    int site = resolver.site(node.span());
    ClosureLiteral.Capture[] captures = new ClosureLiteral.Capture[scope.inherited.size()];
    function.captureSlots = new int[captures.length];
    function.captureNames = new String[captures.length];
    for (int i = 0; i < captures.length; i++) {
      Scope.Inherited variable = scope.inherited.get(i);
      captures[i] =
          new ClosureLiteral.Capture(
              new VariablePlace(site, variable.outerSlot(), variable.name(), null), false, true);
      function.captureSlots[i] = variable.slot();
      function.captureNames[i] = variable.name();
    }
    resolver.weight += captures.length;
    return new ClosureLiteral(site, function, captures);
  }

  /** Resolves what a {@code return} gives. */
  Expr result(Expression value) {
    return resolver.scope.returnsReference
        ? resolver.places.reference(value)
        : resolver.resolve(value);
  }

  /** Resolves what a bare {@code return} gives. */
  Expr noResult(Statement node) {
    return resolver.scope.returnsReference
        ? resolver.warning(node, "a function that returns by reference must return a variable")
        : resolver.literal(node, Null.NULL);
  }

  private Block body(Statement.Block node) {
    Block body = resolver.statements.visit(node);
    return resolver.scope.returnsReference
        ? Block.unpriced(body.site, List.of(body, noResult(node)))
        : body;
  }

  private Scope scopeOf(MacroFunction function, Clause.Signature signature, @Nullable Scope outer) {
    Scope scope =
        new Scope(Utf8.encode(function.name), signature.returnsReference(), outer, resolver.budget);
    for (Clause.Parameter parameter : signature.parameters()) {
      scope.declare(parameter.variable().name());
    }
    return scope;
  }

  private void fill(
      MacroFunction function, Clause.Signature signature, Scope scope, Statement.Block body) {
    Scope outerScope = resolver.scope;

    int outerWeight = resolver.weight;
    int outerEffects = resolver.effects;
    resolver.scope = scope;
    resolver.height.enterFunction(signature);
    resolver.weight = 0;

    resolver.instrumenter.enterFunction();
    function.parameters = new MacroFunction.Parameter[signature.parameters().size()];
    for (int i = 0; i < function.parameters.length; i++) {
      function.parameters[i] = parameter(signature.parameters().get(i));
      function.hasTypes |= function.parameters[i].type() != null;
    }
    function.returnType = DeclaredTypes.of(signature.returnType());
    int signaturePrice = resolver.price();
    function.body = body(body);
    resolver.instrumenter.leaveFunction();
    function.slotCount = Math.max(MacroFunction.LEAST_SLOTS, scope.size());
    function.statics = scope.statics;
    function.closureSlot = scope.closureSlot(false);
    function.price = signaturePrice + scope.size() / SLOTS_FOR_A_STEP;

    resolver.scope = outerScope;
    resolver.height.leave();
    resolver.weight = outerWeight;
    resolver.effects = outerEffects;
  }

  private MacroFunction.Parameter parameter(Clause.Parameter node) {
    Type type = DeclaredTypes.of(node.type());
    Expression fallback = node.defaultValue();
    if (type != null && fallback instanceof Expression.NullLiteral) {
      type = type.or(Type.NULL);
    }
    resolver.weight += type == null ? 0 : 1;
    return new MacroFunction.Parameter(
        node.variable().name(), type, fallback == null ? null : resolver.resolve(fallback));
  }
}
