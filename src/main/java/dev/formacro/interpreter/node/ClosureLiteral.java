package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.MacroClosure;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Convert;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** A closure or an arrow function in the source. */
public final class ClosureLiteral extends Expr {
  private static final int CLOSURE_BYTES = 64;

  /** A captured variable. An arrow function takes an unset one quietly, and leaves it unset. */
  public record Capture(VariablePlace variable, boolean byReference, boolean implicit) {}

  private final MacroFunction function;
  private final Capture[] captures;

  public ClosureLiteral(int site, MacroFunction function, Capture[] captures) {
    super(site);
    this.function = function;
    this.captures = captures;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    run.allocate(CLOSURE_BYTES + 8L * captures.length);
    @Nullable Object[] captured = new Object[captures.length];
    for (int i = 0; i < captures.length; i++) {
      VariablePlace variable = captures[i].variable;
      if (captures[i].byReference) {
        Ref.replace(captured, i, variable.reference(run, frame));
      } else if (!captures[i].implicit || frame[variable.slot] != null) {
        Ref.replace(
            captured, i, toStorable(toTransient(Convert.orNull(variable.existing(run, frame)))));
      }
    }
    return new MacroClosure(function, captured, run).withId();
  }
}
