package dev.formacro.interpreter.node;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.MacroClosure;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.StaticVariable;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.text.Utf8;
import dev.formacro.value.Fault;
import dev.formacro.value.Ref;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements that hold no other statements. */
public final class SimpleStatements {
  private SimpleStatements() {}

  /** {@code echo} */
  public static final class Echo extends Stmt {
    private final Expr[] values;

    public Echo(int site, Expr... values) {
      super(site);
      this.values = values;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      for (Expr expr : values) {
        Object value = expr.evalValue(run, frame);
        run.site = expr.site;
        run.echo(Concat.textOf(value, run));
      }
      return null;
    }
  }

  /** {@code return} */
  public static final class Return extends Stmt {
    private final Expr value;

    public Return(int site, Expr value) {
      super(site);
      this.value = value;
    }

    @Override
    public Object execute(Run run, @Nullable Object[] frame) {
      return value.evalStorable(run, frame);
    }
  }

  /** {@code unset} */
  public static final class Unset extends Stmt {
    private final Place[] places;

    public Unset(int site, Place[] places) {
      super(site);
      this.places = places;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      for (Place place : places) {
        place.prepare(run, frame);
        place.unset(run, frame);
      }
      return null;
    }
  }

  /** One variable of {@code global}. */
  public static final class Global extends Stmt {
    private final int slot;
    private final VariablePlace global;

    public Global(int site, int slot, VariablePlace global) {
      super(site);
      this.slot = slot;
      this.global = global;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Ref.replace(frame, slot, global.reference(run, run.globals));
      return null;
    }
  }

  /** One variable of {@code static}. It belongs to the run, or to the closure in a slot. */
  public static final class Static extends Stmt {
    private final int slot;
    private final int closureSlot;
    private final StaticVariable variable;

    public Static(int site, int slot, int closureSlot, StaticVariable variable) {
      super(site);
      this.slot = slot;
      this.closureSlot = closureSlot;
      this.variable = variable;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Map<Integer, Ref> statics =
          closureSlot >= 0 && frame[closureSlot] instanceof MacroClosure closure
              ? closure.statics()
              : run.runState().statics;
      Ref.replace(frame, slot, variable.in(statics, run, frame));
      return null;
    }
  }

  /** A function that exists only once its declaration is reached, as inside an {@code if}. */
  public static final class Declare extends Stmt {
    private final MacroFunction function;

    public Declare(int site, MacroFunction function) {
      super(site);
      this.function = function;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      String key = Registry.key(function.name);
      if (run.program.functions.containsKey(key)
          || run.runState().functions.putIfAbsent(key, function) != null) {
        throw new Fault(NameError.duplicateFunction(Utf8.encode(function.name)).message());
      }
      return null;
    }
  }
}
