package dev.formacro.interpreter;

import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.Ref;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements that hold no other statements. */
final class Simple {
  private Simple() {}

  /** {@code echo} */
  static final class Echo extends Step {
    private final Expr[] values;

    Echo(int site, Expr... values) {
      super(site);
      this.values = values;
    }

    @Override
    @Nullable Object execute(Run run, @Nullable Object[] frame) {
      for (Expr expr : values) {
        Object value = expr.eval(run, frame);
        run.site = expr.site;
        run.echo(Convert.toText(value, run));
      }
      return null;
    }
  }

  /** {@code return} */
  static final class Return extends Step {
    private final Expr value;

    Return(int site, Expr value) {
      super(site);
      this.value = value;
    }

    @Override
    Object execute(Run run, @Nullable Object[] frame) {
      return value.content(run, frame);
    }
  }

  /** {@code unset} */
  static final class Unset extends Step {
    private final Place[] places;

    Unset(int site, Place[] places) {
      super(site);
      this.places = places;
    }

    @Override
    @Nullable Object execute(Run run, @Nullable Object[] frame) {
      for (Place place : places) {
        place.prepare(run, frame);
        place.unset(run, frame);
      }
      return null;
    }
  }

  /** One variable of {@code global}. */
  static final class Global extends Step {
    private final int slot;
    private final VariablePlace global;

    Global(int site, int slot, VariablePlace global) {
      super(site);
      this.slot = slot;
      this.global = global;
    }

    @Override
    @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Ref.replace(frame, slot, global.reference(run, run.globals));
      return null;
    }
  }

  /** One variable of {@code static}. It belongs to the run, or to the closure in a slot. */
  static final class Static extends Step {
    private final int slot;
    private final int closureSlot;
    private final StaticVariable variable;

    Static(int site, int slot, int closureSlot, StaticVariable variable) {
      super(site);
      this.slot = slot;
      this.closureSlot = closureSlot;
      this.variable = variable;
    }

    @Override
    @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Map<Integer, Ref> statics =
          closureSlot >= 0 && frame[closureSlot] instanceof MacroClosure closure
              ? closure.statics()
              : run.definitions().statics;
      Ref.replace(frame, slot, variable.in(statics, run, frame));
      return null;
    }
  }

  /** A function that exists only once its declaration is reached, as inside an {@code if}. */
  static final class Declare extends Step {
    private final MacroFunction function;

    Declare(int site, MacroFunction function) {
      super(site);
      this.function = function;
    }

    @Override
    @Nullable Object execute(Run run, @Nullable Object[] frame) {
      String key = FunctionTable.key(function.name);
      if (run.program.functions.containsKey(key)
          || run.definitions().functions.putIfAbsent(key, function) != null) {
        throw new Fault(FunctionTable.declaredTwice(function.name));
      }
      return null;
    }
  }
}
