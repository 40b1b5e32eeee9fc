package dev.formacro.interpreter.resolve;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.List;

/** Makes a program of a macro's text or tree. Each method may throw a {@link MacroException}. */
public final class ProgramCompiler {
  /**
   * For a call on average. A hundred take 300 KB, which leaves a 512 KB stack room for builtins.
   */
  private static final int FRAMES_FOR_EACH_CALL = 17;

  /** The height of an ordinary function's deepest expression, which that room also covers. */
  private static final int USUAL_HEIGHT = 60;

  private ProgramCompiler() {}

  public static Program compile(String source, EngineConfig config) {
    return compile(Parser.parse(source, config.limits()), config);
  }

  /** The tree must be within the nesting limit. */
  public static Program compile(Script script, EngineConfig config) {
    Resolver resolver = new Resolver(script, config, Instrumenter.NONE);
    Program program = resolve(script, resolver);
    // A call above such a declaration was taken for the builtin's.
    return resolver.table.mayReplaceOneOf(config.registry())
        ? compile(script, config, Instrumenter.NONE)
        : program;
  }

  public static Program compile(Script script, EngineConfig config, Instrumenter instrumenter) {
    Resolver resolver = new Resolver(script, config, instrumenter);
    resolver.table.search();
    return resolve(script, resolver);
  }

  /** Makes a second program of the same macro, with an instrumenter's observers in it. */
  public static Program recompile(Program ordinary, Instrumenter instrumenter) {
    EngineConfig config = ordinary.config;
    return compile(Parser.parse(ordinary.source().text(), config.limits()), config, instrumenter);
  }

  private static Program resolve(Script script, Resolver resolver) {
    EngineConfig config = resolver.config;
    Stmt body;
    try {
      body = resolver.statements.script(script);
    } catch (LimitExceeded exceeded) {
      throw exceeded.at(resolver.source, Span.NONE, List.of());
    }
    Scope globals = resolver.globals;
    return new Program(
        config,
        resolver.source,
        new Program.TopLevel(
            body,
            globals.slots(),
            globals.size(),
            resolver.table.hoisted(),
            resolver.table.names()),
        resolver.sites(),
        framesForCalls(config.limits(), resolver.height.greatest()),
        hasStrictTypes(script),
        resolver.preparedBytes());
  }

  private static boolean hasStrictTypes(Script script) {
    return !script.statements().isEmpty()
        && script.statements().get(0) instanceof Statement.Declare declare
        && declare.strictTypes();
  }

  /** The deepest expression may come on top of all calls, so they leave room for it. */
  private static int framesForCalls(Limits limits, int greatestHeight) {
    long depth =
        Math.max(Limits.DEFAULT.callDepth(), Math.max(limits.callDepth(), limits.nesting()));
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            FRAMES_FOR_EACH_CALL * depth - Math.max(0, greatestHeight - USUAL_HEIGHT));
  }
}
