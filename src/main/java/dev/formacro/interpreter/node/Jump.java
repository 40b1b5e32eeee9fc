package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import org.jspecify.annotations.Nullable;

/** {@code break} or {@code continue}: a statement that is its own signal. */
public final class Jump extends Stmt {
  private final boolean isBreak;

  /** What is left of it outside the nearest loop or switch; null if that is its aim. */
  final @Nullable Jump beyond;

  public Jump(int site, boolean isBreak, @Nullable Jump beyond) {
    super(site);
    this.isBreak = isBreak;
    this.beyond = beyond;
  }

  /** Tells whether a loop whose body gave a signal goes round again. */
  static boolean goesOn(@Nullable Object signal) {
    return signal == null || (signal instanceof Jump jump && !jump.isBreak && jump.beyond == null);
  }

  /** Returns the signal of a loop or switch that a signal has ended. */
  static @Nullable Object after(@Nullable Object signal) {
    return signal instanceof Jump jump ? jump.beyond : signal;
  }

  @Override
  public Object execute(Run run, @Nullable Object[] frame) {
    return this;
  }
}
