package dev.formacro.interpreter;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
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

  final Settings settings;
  final Source source;
  final Block body;
  final Site[] sites;

  /** The functions that exist from the start, by {@link FunctionTable#key}. */
  final Map<String, MacroFunction> functions;

  final Scope globals;
  final int slotCount;
  final boolean strictTypes;
  private final long preparedBytes;

  private Program(Script script, Resolver resolver) {
    this.settings = resolver.settings;
    this.source = resolver.source;
    this.body = resolver.statements.block(script.statements(), script.span());
    this.sites = resolver.sites();
    this.functions = resolver.table.hoisted();
    this.globals = resolver.globals;
    this.slotCount = globals.size();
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
