package dev.formacro.check.mistakes;

import dev.formacro.builtin.pattern.Patterns;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.check.tree.Callees;
import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.resolve.DeclaredTypes;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Abort;
import dev.formacro.limit.meter.Budget;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Describe;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Spelling;
import dev.formacro.value.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds calls that cannot work: no such function, or arguments that it cannot take. */
final class CallCheck {
  private static final int PATTERN_MEMORY = 4 << 20;

  private final Callees callees;
  private final Literals literals;
  private final Findings findings;
  private final boolean strict;
  private final Allowance.Pool patternSteps;
  private @Nullable Budget patternBudget;

  CallCheck(
      Script script, Callees callees, Literals literals, Findings findings, Allowance allowance) {
    this.patternSteps = allowance.patterns;
    this.patternBudget =
        new Budget(Limits.DEFAULT.withSteps(1 + patternSteps.left()).withMemory(PATTERN_MEMORY));
    this.callees = callees;
    this.literals = literals;
    this.findings = findings;
    this.strict =
        !script.statements().isEmpty()
            && script.statements().get(0) instanceof Statement.Declare declare
            && declare.strictTypes();
  }

  void check(Node node) {
    if (node instanceof Expression.NamedCallable callable) {
      requireFunction(Utf8.encode(callable.name().text()), callable.name().span());
    } else if (node instanceof Expression.Call call) {
      requireFunction(Utf8.encode(call.name().text()), call.name().span());
      Builtin builtin = callees.builtin(call);
      Clause.Signature signature = callees.signature(call);
      if (builtin != null) {
        checkBuiltin(call, builtin);
      } else if (signature != null) {
        checkOwn(call, signature);
      }
    }
  }

  private void requireFunction(String bytes, Span span) {
    String key = Bytes.lower(bytes);
    if (!callees.has(key)) {
      String nearest = findings.nearest(key, callees.names());
      findings.error(Code.UNKNOWN_FUNCTION, span, NameError.unknownFunction(bytes, nearest));
    }
  }

  private void checkBuiltin(Expression.Call call, Builtin builtin) {
    int count = countBeforeSpread(call);
    boolean countKnown = count == call.arguments().size() || count > builtin.parameters().size();
    String problem = countKnown ? builtin.countProblem(count) : null;
    if (problem != null) {
      findings.error(Code.ARGUMENT_COUNT, call.span(), problem, null);
      return;
    }
    for (int i = 0; i < count; i++) {
      Parameter<?> parameter = builtin.parameterAt(i);
      Expression argument = call.arguments().get(i).value();
      if (parameter == null) {
        break;
      } else if (parameter.isByReference()) {
        requireVariable(call, parameter.name(), argument);
      } else if (!(argument instanceof Expression.NullLiteral)
          || strict
          || !literals.fits(false, parameter.type(), false)) {
        // A builtin takes null for a scalar as it takes false.
        requireType(call, parameter.name(), parameter.type(), argument);
      }
      checkPatterns(builtin, i, argument);
    }
  }

  private void checkOwn(Expression.Call call, Clause.Signature signature) {
    int count = countBeforeSpread(call);
    if (count == call.arguments().size()) {
      checkOwnCount(call, signature, count);
    }
    for (int i = 0; i < count; i++) {
      Clause.Parameter parameter = parameterAt(signature, i);
      Expression argument = call.arguments().get(i).value();
      if (parameter == null) {
        break;
      }
      Type type = DeclaredTypes.of(parameter.type());
      if (parameter.byReference()) {
        requireVariable(call, parameter.variable().name(), argument);
      } else if (type != null) {
        boolean nullable = parameter.defaultValue() instanceof Expression.NullLiteral;
        requireType(
            call, parameter.variable().name(), nullable ? type.or(Type.NULL) : type, argument);
      }
    }
  }

  private void checkOwnCount(Expression.Call call, Clause.Signature signature, int count) {
    List<Clause.Parameter> parameters = signature.parameters();
    String got = "got " + (count == 1 ? "1 argument" : count + " arguments");
    if (count < parameters.size()
        && parameters.get(count).defaultValue() == null
        && !parameters.get(count).variadic()) {
      String missing = Spelling.clip(parameters.get(count).variable().name());
      findings.error(
          Code.ARGUMENT_COUNT,
          call.span(),
          "$" + missing + " is missing: " + got + " for " + shown(call),
          "pass it, or give it a default on line " + findings.line(signature.span()));
    } else if (count > 0 && parameterAt(signature, count - 1) == null) {
      findings.warning(
          Code.ARGUMENT_COUNT,
          call.span(),
          got + ", but " + shown(call) + " takes " + parameters.size() + " and ignores the rest",
          "remove them, or add parameters on line " + findings.line(signature.span()));
    }
  }

  private void requireVariable(Expression.Call call, String parameter, Expression argument) {
    if (argument instanceof Expression.ArrayLiteral || literals.value(argument) != null) {
      findings.error(
          Code.ARGUMENT_TYPE,
          argument.span(),
          shown(call) + ": $" + Spelling.clip(parameter) + " is passed by reference",
          "put the value in a variable first");
    }
  }

  private void requireType(Expression.Call call, String parameter, Type type, Expression argument) {
    Object value =
        argument instanceof Expression.ArrayLiteral ? new PhpArray() : literals.value(argument);
    if (value instanceof String function && type.includes(Type.CALLABLE)) {
      if (!type.includes(Type.STRING)) {
        requireFunction(function.substring(function.startsWith("\\") ? 1 : 0), argument.span());
      }
    } else if (value != null && !literals.fits(value, type, strict)) {
      String expected = "$" + Spelling.clip(parameter) + " must be of type " + type;
      findings.error(
          Code.ARGUMENT_TYPE,
          argument.span(),
          shown(call) + ": " + expected + ", but got " + Describe.typed(value),
          value != Null.NULL && call.arguments().size() > 1
              ? "check the order of the arguments"
              : null);
    }
  }

  private void checkPatterns(Builtin builtin, int position, Expression argument) {
    if (argument instanceof Expression.ArrayLiteral list) {
      list.items().forEach(item -> checkPattern(builtin, position, item.value()));
    } else {
      checkPattern(builtin, position, argument);
    }
  }

  private void checkPattern(Builtin builtin, int position, Expression argument) {
    Budget budget = patternBudget;
    if (budget == null || !(argument instanceof Expression.StringLiteral pattern)) {
      return;
    }
    long before = budget.stepsSpent();
    try {
      String problem = Patterns.problem(builtin, position, pattern.bytes(), budget);
      if (problem != null) {
        findings.error(Code.BAD_PATTERN, argument.span(), builtin.name() + "(): " + problem, null);
      }
      patternSteps.spend(budget.stepsSpent() - before);
    } catch (Abort tooCostly) {
      patternSteps.spend(patternSteps.left());
      patternBudget = null;
    }
  }

  private static Clause.@Nullable Parameter parameterAt(Clause.Signature signature, int position) {
    List<Clause.Parameter> parameters = signature.parameters();
    int last = parameters.size() - 1;
    if (position <= last) {
      return parameters.get(position);
    }
    return last >= 0 && parameters.get(last).variadic() ? parameters.get(last) : null;
  }

  private static int countBeforeSpread(Expression.Call call) {
    int count = 0;
    while (count < call.arguments().size() && !call.arguments().get(count).spread()) {
      count++;
    }
    return count;
  }

  private static String shown(Expression.Call call) {
    return Spelling.clip(call.name().text()) + "()";
  }
}
