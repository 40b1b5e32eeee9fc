package dev.formacro.interpreter.runtime;

import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A static variable of one function. All its declarations there share it. */
public final class StaticVariable {
  /** Its key among the statics of a run or of a closure. */
  private final int key;

  /** That of its last declaration, as in PHP. Only the resolver changes it. */
  public Expr initial;

  public StaticVariable(int key, Expr initial) {
    this.key = key;
    this.initial = initial;
  }

  /** Returns its reference, which the first use makes. */
  public Ref in(Map<Integer, Ref> statics, Run run, @Nullable Object[] frame) {
    Ref ref = statics.get(key);
    if (ref == null) {
      run.allocate(RunState.ENTRY_BYTES);
      ref = new Ref(initial.evalStorable(run, frame));
      Shared.retain(ref);
      statics.put(key, ref);
    }
    return ref;
  }

  /** Returns the content that a dump shows, which evaluates nothing. */
  Object shownIn(Map<Integer, Ref> statics) {
    Ref ref = statics.get(key);
    return ref != null
        ? ref
        : initial instanceof Literal literal ? literal.value : "<constant ast>";
  }
}
