package dev.formacro.interpreter;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.List;
import java.util.Map;

/** A compiled macro. Immutable, so any number of threads can run it. */
public final class Program {
  /** {@code $values} is the first variable of the top level. */
  static final int VALUES_SLOT = 0;

  /**
   * For a call on average. A hundred take 300 KB, which leaves a 512 KB stack room for builtins.
   */
  private static final int FRAMES_FOR_EACH_CALL = 17;

  /** The height of an ordinary function's deepest expression, which that room also covers. */
  private static final int USUAL_HEIGHT = 60;

  final Settings settings;
  final Source source;
  final Block body;
  final Site[] sites;

  /** The functions that exist from the start, by {@link FunctionTable#key}. */
  final Map<String, MacroFunction> functions;

  final Scope globals;
  final int slotCount;

  /** The stack that all calls together may take, in the unit of {@link Resolver#height}. */
  final int frames;

  final boolean strictTypes;
  private final long preparedBytes;

  private Program(Script script, Resolver resolver) {
    this.settings = resolver.settings;
    this.source = resolver.source;
    this.body = resolver.statements.script(script);
    this.sites = resolver.sites();
    this.functions = resolver.table.hoisted();
    this.globals = resolver.globals;
    this.slotCount = globals.size();
    this.frames = framesForCalls(settings.limits(), resolver.greatestHeight);
    this.preparedBytes = resolver.preparedBytes();
    this.strictTypes =
        !script.statements().isEmpty()
            && script.statements().get(0) instanceof Statement.Declare declare
            && declare.strictTypes();
  }

  /** Parses and resolves a macro, or throws a {@link MacroException}. */
  public static Program compile(String source, Settings settings) {
    return of(Parser.parse(source, settings.limits()), settings);
  }

  /** Resolves a tree that is within the nesting limit, or throws a {@link MacroException}. */
  public static Program of(Script script, Settings settings) {
    return of(script, settings, Probes.NONE);
  }

  static Program of(Script script, Settings settings, Probes probes) {
    Resolver resolver = new Resolver(script, settings, probes);
    try {
      return new Program(script, resolver);
    } catch (LimitExceeded exceeded) {
      throw exceeded.at(resolver.source, Span.NONE, List.of());
    }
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

  public Settings settings() {
    return settings;
  }

  /** Returns the memory that it holds out of proportion to its source, such as for patterns. */
  public long preparedBytes() {
    return preparedBytes;
  }

  public Source source() {
    return source;
  }
}
