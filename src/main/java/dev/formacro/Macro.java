package dev.formacro;

import dev.formacro.check.FieldSet;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.observe.Tracer;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.syntax.Parser;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled macro. Immutable and thread-safe. No run changes the values that it is given, and
 * nothing passes from one run to the next. Each run throws a {@link MacroException} if it fails.
 */
public final class Macro {
  private final Program program;

  Macro(Program program) {
    this.program = program;
  }

  /** Runs it with the form's data as {@code $values}. */
  public MacroResult run(Map<String, ?> values) {
    return new MacroResult(start(values).execute());
  }

  /**
   * Runs it, and returns one field's new value; other writes are dropped. For a field that is a
   * list, that is the list.
   *
   * @param field a path such as {@code order.total}
   * @return null if there is no such field after the run
   */
  @SuppressWarnings("exports")
  public @Nullable Object compute(String field, Map<String, ?> values) {
    return run(values).get(field);
  }

  /**
   * Runs it, and returns the fields that it set to false (or whose {@code [0]} it did), or named in
   * {@code fail()}. A value that arrived as false is no error.
   */
  public Validation validate(Map<String, ?> values) {
    Run run = start(values);
    return new Validation(run.validate(), run.invalidFields());
  }

  /**
   * Runs it as {@link #run} does, with the same result and steps, and records why. A failure is
   * part of the explanation, and is not thrown. Each call compiles the macro anew.
   */
  public Explanation explain(Map<String, ?> values) {
    Tracer tracer = new Tracer(program);
    MacroLocation placement = MacroLocation.of(program.source());
    try {
      MacroResult result = new MacroResult(tracer.start(values).execute());
      return new Explanation(result, null, tracer.trace(placement));
    } catch (MacroException failure) {
      return new Explanation(null, failure, tracer.trace(placement));
    }
  }

  /** Returns the fields that it may read, found from its source anew each time. */
  public FieldSet reads() {
    return uses().reads();
  }

  /** Returns the fields that it may assign or unset, found from its source anew each time. */
  public FieldSet writes() {
    return uses().writes();
  }

  /** Returns the text that it was compiled from. */
  public String source() {
    return program.source().text();
  }

  Program program() {
    return program;
  }

  private FieldUses uses() {
    EngineConfig config = program.config;
    return FieldUses.of(Parser.parse(source(), config.limits()), config.registry());
  }

  private Run start(Map<String, ?> values) {
    return new Run(program, values);
  }
}
