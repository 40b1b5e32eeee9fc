package dev.formacro.check.mistakes;

import dev.formacro.check.tree.Callees;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.ParseResult;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.shape.Syntax;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One macro, checked.
 *
 * @param findings to which a caller that knows the form may add
 * @param script the tree, or null if not all of the source could be parsed
 */
public record Checker(Findings findings, @Nullable Script script) {
  /**
   * Checks any text, and never throws. The macro starts with {@code $values} and these variables.
   */
  public static Checker check(String source, EngineConfig config, Set<String> given) {
    return check(source, config, given, new Allowance());
  }

  /** Checks one of several macros that share an allowance. */
  public static Checker check(
      String source, EngineConfig config, Set<String> given, Allowance allowance) {
    allowance.startMacro(source);
    Findings findings = new Findings(source, allowance);
    ParseResult parsed;
    try {
      parsed = Parser.parseLeniently(source, config.limits());
    } catch (MacroException tooLarge) {
      findings.add(tooLarge.diagnostic());
      return new Checker(findings, null);
    }
    parsed.errors().forEach(findings::add);
    Script script = parsed.script();
    boolean whole = parsed.errors().isEmpty();
    if (whole) {
      addRefusal(script, config, findings);
    }
    List<Node> nodes = Syntax.flatten(script);
    Callees callees = new Callees(script, nodes, config.registry());
    if (!whole) {
      UnparsedFunctions.functions(source).forEach(callees::assume);
    }
    Constants constants = new Constants(nodes, whole, config.registry());
    Literals literals = new Literals(config.registry());
    CallCheck calls = new CallCheck(script, callees, literals, findings, allowance);
    OperatorCheck operators = new OperatorCheck(callees, constants, literals, findings);
    DuplicateCheck duplicates = new DuplicateCheck(findings);
    for (Node node : nodes) {
      calls.check(node);
      operators.check(node);
      duplicates.check(node);
    }
    if (!whole) {
      // A statement that was left out may set any variable, or be the way out of any loop.
      return new Checker(findings, null);
    }
    VariableChanges changes = new VariableCheck(callees, findings).check(script, given);
    FlowCheck flow = new FlowCheck(new ExitPoints(nodes), changes, callees, findings);
    TypoCheck typos = new TypoCheck(source, changes, callees, findings);
    for (Node node : nodes) {
      flow.check(node);
      typos.check(node);
    }
    return new Checker(findings, script);
  }

  /** Asks the compiler, so that a macro without an error here is sure to compile. */
  private static void addRefusal(Script script, EngineConfig config, Findings findings) {
    try {
      ProgramCompiler.compile(script, config);
    } catch (MacroException refused) {
      findings.add(refused.diagnostic());
    }
  }
}
