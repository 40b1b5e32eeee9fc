package dev.formacro.edit;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.diagnostic.Source;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.parse.ConstantExpressions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a constant expression as a macro that returns it. */
final class Evaluation {
  private Evaluation() {}

  /** Starts from text, so that the engine's limits on source and nesting hold for built trees. */
  static @Nullable Object of(String source, MacroEngine engine) {
    Node tree = Template.parse(source, engine.limits());
    for (Node node : Trees.find(tree, Node.class)) {
      if (!isConstant(node)) {
        String message = "this is not a constant expression";
        throw new MacroSyntaxException(
            Diagnostic.error("not-constant", message, new Source(source), node.span())
                .withSuggestion("use only literals, constants, operators, casts and match"));
      }
    }
    Statement answer = new Statement.Return(tree.span(), (Expression) tree);
    Script script = new Script(tree.span(), List.of(answer), List.of(), source);
    return new Run(ProgramCompiler.compile(script, Internals.config(engine)), Map.of())
        .execute()
        .returned();
  }

  private static boolean isConstant(Node node) {
    return ConstantExpressions.isAllowed(node)
        || (node instanceof Expression.Unary unary && unary.operator() != UnaryOperator.PRINT)
        || node instanceof Expression.Match
        || node instanceof Clause.Arm;
  }
}
