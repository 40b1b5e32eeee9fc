package dev.formacro.check.mistakes;

import dev.formacro.check.tree.Callees;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the order of statements, to find code that is never reached and loops that never end. */
final class FlowCheck {
  /** Builtins that loops often ask, and whose answer depends on their arguments alone. */
  private static final Set<String> MEASURES =
      Set.of("count", "sizeof", "strlen", "mb_strlen", "abs");

  /** A loop or a switch that lies around the statement at hand. */
  private static final class Enclosing {
    /** A jump may leave it, for wherever. */
    boolean left;

    /** A break may go on just after it. */
    boolean broken;

    boolean continued;
  }

  private final ExitPoints exits;
  private final VariableChanges changes;
  private final Callees callees;
  private final Findings findings;
  private final List<Enclosing> around = new ArrayList<>();

  FlowCheck(ExitPoints exits, VariableChanges changes, Callees callees, Findings findings) {
    this.exits = exits;
    this.changes = changes;
    this.callees = callees;
    this.findings = findings;
  }

  void check(Node node) {
    if (node instanceof Script script) {
      sequence(script.statements());
    } else if (node instanceof Statement.FunctionDeclaration function) {
      completes(function.body());
    } else if (node instanceof Expression.Closure closure) {
      completes(closure.body());
    }
  }

  /** Checks statements, and tells whether a run may get past the last. */
  private boolean sequence(List<Statement> statements) {
    Statement stop = null;
    boolean reported = false;
    for (Statement statement : statements) {
      if (stop != null && !reported && !isHarmlessAfterStop(statement)) {
        reported = true;
        findings.warning(
            Code.UNREACHABLE_CODE,
            statement.span(),
            "this never runs, as no run gets past the statement on line "
                + findings.line(stop.span()),
            "move it before that statement, or remove it");
      }
      if (!completes(statement) && stop == null) {
        stop = statement;
      }
    }
    return stop == null;
  }

  /** Functions are hoisted, and many end each case with a break by habit. */
  private static boolean isHarmlessAfterStop(Statement statement) {
    if (statement instanceof Statement.Block block) {
      for (Statement inner : block.statements()) {
        if (!isHarmlessAfterStop(inner)) {
          return false;
        }
      }
      return true;
    }
    return statement instanceof Statement.FunctionDeclaration
        || statement instanceof Statement.Break
        || (statement instanceof Statement.InlineText text && text.bytes().isBlank());
  }

  private boolean completes(Statement node) {
    if (node instanceof Statement.ExpressionStatement only) {
      return !(only.expression() instanceof Expression.Exit);
    } else if (node instanceof Statement.Block block) {
      return sequence(block.statements());
    } else if (node instanceof Statement.If choice) {
      boolean any = choice.otherwise() == null || completes(choice.otherwise());
      for (Clause.Branch branch : choice.branches()) {
        any |= completes(branch.body());
      }
      return any;
    } else if (node instanceof Statement.Switch choice) {
      return switchCompletes(choice);
    } else if (node instanceof Statement.While loop) {
      return loopCompletes(loop, loop.condition(), loop.span(), loop.body());
    } else if (node instanceof Statement.DoWhile loop) {
      return loopCompletes(loop, loop.condition(), loop.span(), loop.body());
    } else if (node instanceof Statement.For loop) {
      List<Expression> tests = loop.conditions();
      return tests.isEmpty()
          ? loopCompletes(loop, null, loop.span(), loop.body())
          : loopCompletes(
              loop,
              tests.get(tests.size() - 1),
              tests.get(0).span().to(loop.body().span()),
              loop.body());
    } else if (node instanceof Statement.Foreach loop) {
      enter();
      completes(loop.body());
      leave();
      return true;
    }
    return !jumps(node);
  }

  private boolean jumps(Statement node) {
    if (node instanceof Statement.Break jump) {
      leaving(jump.levels());
      around.get(around.size() - jump.levels()).broken = true;
    } else if (node instanceof Statement.Continue jump) {
      leaving(jump.levels() - 1);
      around.get(around.size() - jump.levels()).continued = true;
    } else if (node instanceof Statement.Return) {
      leaving(around.size());
    } else {
      return false;
    }
    return true;
  }

  private void leaving(int levels) {
    for (int i = around.size() - levels; i < around.size(); i++) {
      around.get(i).left = true;
    }
  }

  private boolean switchCompletes(Statement.Switch choice) {
    Enclosing self = enter();
    boolean hasDefault = false;
    boolean lastCompletes = true;
    for (Clause.Case each : choice.cases()) {
      hasDefault |= each.value() == null;
      lastCompletes = sequence(each.statements());
    }
    leave();
    return !hasDefault || lastCompletes || self.broken || self.continued;
  }

  /** The span covers all that each round runs. A loop without a condition goes on forever. */
  private boolean loopCompletes(
      Statement loop, @Nullable Expression condition, Span round, Statement body) {
    Enclosing self = enter();
    completes(body);
    leave();
    boolean forever = condition == null || Literals.isTrue(condition);
    if (self.left || exits.mayExitWithin(round)) {
      return !forever || self.broken;
    }
    if (condition == null || forever) {
      findings.error(
          Code.ENDLESS_LOOP,
          loop.span(),
          "this loop has no way out",
          "give it a condition that becomes false, or a break");
    } else {
      checkCondition(loop, condition, round);
    }
    // What follows an endless loop is not a mistake of its own.
    return true;
  }

  private void checkCondition(Statement loop, Expression condition, Span round) {
    Set<String> variables = new LinkedHashSet<>();
    if (dependsOnVariablesAlone(condition, variables)
        && !variables.isEmpty()
        && variables.stream().noneMatch(name -> changes.mayChangeWithin(name, round))) {
      findings.warning(
          Code.ENDLESS_LOOP,
          loop.span(),
          "nothing in this loop changes its condition, so once it repeats it never ends",
          "change $" + Spelling.clip(variables.iterator().next()) + " in the loop, or add a break");
    }
  }

  private boolean dependsOnVariablesAlone(Node node, Set<String> variables) {
    if (node instanceof Expression.Variable variable) {
      variables.add(variable.name());
    } else if (node instanceof Expression.DynamicCall
        || Syntax.isFunction(node)
        || (node instanceof Expression.Call call
            && !MEASURES.contains(callees.standardName(call)))) {
      return false;
    }
    for (Node child : node.children()) {
      if (!dependsOnVariablesAlone(child, variables)) {
        return false;
      }
    }
    return true;
  }

  private Enclosing enter() {
    Enclosing entered = new Enclosing();
    around.add(entered);
    return entered;
  }

  private void leave() {
    around.remove(around.size() - 1);
  }
}
