package dev.formacro.interpreter.node;

import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The usual call of a builtin: by value, with no callback, and with no array for the arguments.
 * There is a class for each number of parameters.
 */
public abstract class BuiltinCall extends Expr {
  public static final int MOST_PARAMETERS = 4;
  public static final int MOST_ARGUMENTS = 6;

  /**
   * A parameter with what is passed for it.
   *
   * @param argument null if the body's value is known beforehand
   * @param known that value: the default, or a literal that needs no conversion
   */
  record Input(Parameter<?> parameter, @Nullable Expr argument, @Nullable Object known) {
    /** The argument is null if it is left out. */
    static Input of(Parameter<?> parameter, @Nullable Expr argument) {
      return argument instanceof Literal literal && parameter.takesAsItIs(literal.value)
          ? new Input(parameter, null, literal.value)
          : new Input(parameter, argument, parameter.fallback());
    }

    /** Returns the argument's content, retained; or null if the value is known. */
    @Nullable Object hold(Run run, @Nullable Object[] frame) {
      if (argument == null) {
        return null;
      }
      Object content = argument.evalStorable(run, frame);
      Shared.retain(content);
      return content;
    }

    @SuppressWarnings("NullAway") // A body takes null exactly where its parameter gives it.
    Object accept(@Nullable Object content, Run run) {
      if (content == null) {
        return known;
      }
      return parameter.takesAsItIs(content) ? content : convert(content, run);
    }

    private @Nullable Object convert(Object content, Run run) {
      return content instanceof RestContents rest
          ? parameter.acceptAll(rest.contents, run.program.strictTypes, run)
          : parameter.convert(content, run.program.strictTypes, run);
    }
  }

  BuiltinCall(int site) {
    super(site);
  }

  @SuppressWarnings("unchecked") // A body's types are those that its parameters give.
  public static BuiltinCall of(int site, Builtin builtin, Expr[] arguments) {
    Input[] in = new Input[builtin.parameters().size()];
    for (int i = 0; i < in.length; i++) {
      Parameter<?> parameter = builtin.parameters().get(i);
      in[i] =
          Input.of(
              parameter,
              parameter.isVariadic()
                  ? new Rest(site, arguments, i)
                  : i < arguments.length ? arguments[i] : null);
    }
    Body body = builtin.body();
    return switch (in.length) {
      case 1 -> new Of1(site, (Body.Of1<Object>) body, in);
      case 2 -> new Of2(site, (Body.Of2<Object, Object>) body, in);
      case 3 -> new Of3(site, (Body.Of3<Object, Object, Object>) body, in);
      default -> new Of4(site, (Body.Of4<Object, Object, Object, Object>) body, in);
    };
  }

  /** Holds what a variadic parameter takes. */
  private static final class RestContents extends Shared {
    final Object[] contents;

    RestContents(int count) {
      contents = new Object[count];
    }

    @Override
    protected @Nullable Object[] contents() {
      return contents;
    }
  }

  /** Computes no value, but {@link RestContents}. */
  private static final class Rest extends Expr {
    private final Expr[] arguments;

    Rest(int site, Expr[] all, int from) {
      super(site);
      this.arguments = Arrays.copyOfRange(all, Math.min(from, all.length), all.length);
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      RestContents rest = new RestContents(arguments.length);
      try {
        for (int i = 0; i < arguments.length; i++) {
          Ref.replace(rest.contents, i, arguments[i].evalStorable(run, frame));
        }
      } catch (Abort abort) {
        Shared.discard(rest);
        throw abort;
      }
      return rest;
    }
  }

  private static final class Of1 extends BuiltinCall {
    private final Body.Of1<Object> body;
    private final Input a;

    Of1(int site, Body.Of1<Object> body, Input[] inputs) {
      super(site);
      this.body = body;
      this.a = inputs[0];
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object z = null;
      Object result = null;
      try {
        z = a.hold(run, frame);
        run.site = site;
        result = Builtin.asValue(body.apply(run, a.accept(z, run)));
        return result;
      } finally {
        Shared.releaseBeside(z, result);
      }
    }
  }

  private static final class Of2 extends BuiltinCall {
    private final Body.Of2<Object, Object> body;
    private final Input a;
    private final Input b;

    Of2(int site, Body.Of2<Object, Object> body, Input[] inputs) {
      super(site);
      this.body = body;
      this.a = inputs[0];
      this.b = inputs[1];
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object y = null;
      Object z = null;
      Object result = null;
      try {
        y = a.hold(run, frame);
        z = b.hold(run, frame);
        run.site = site;
        result = Builtin.asValue(body.apply(run, a.accept(y, run), b.accept(z, run)));
        return result;
      } finally {
        Shared.releaseBeside(y, result);
        Shared.releaseBeside(z, result);
      }
    }
  }

  private static final class Of3 extends BuiltinCall {
    private final Body.Of3<Object, Object, Object> body;
    private final Input a;
    private final Input b;
    private final Input c;

    Of3(int site, Body.Of3<Object, Object, Object> body, Input[] inputs) {
      super(site);
      this.body = body;
      this.a = inputs[0];
      this.b = inputs[1];
      this.c = inputs[2];
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object x = null;
      Object y = null;
      Object z = null;
      Object result = null;
      try {
        x = a.hold(run, frame);
        y = b.hold(run, frame);
        z = c.hold(run, frame);
        run.site = site;
        result =
            Builtin.asValue(body.apply(run, a.accept(x, run), b.accept(y, run), c.accept(z, run)));
        return result;
      } finally {
        Shared.releaseBeside(x, result);
        Shared.releaseBeside(y, result);
        Shared.releaseBeside(z, result);
      }
    }
  }

  private static final class Of4 extends BuiltinCall {
    private final Body.Of4<Object, Object, Object, Object> body;
    private final Input a;
    private final Input b;
    private final Input c;
    private final Input d;

    Of4(int site, Body.Of4<Object, Object, Object, Object> body, Input[] inputs) {
      super(site);
      this.body = body;
      this.a = inputs[0];
      this.b = inputs[1];
      this.c = inputs[2];
      this.d = inputs[3];
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object w = null;
      Object x = null;
      Object y = null;
      Object z = null;
      Object result = null;
      try {
        w = a.hold(run, frame);
        x = b.hold(run, frame);
        y = c.hold(run, frame);
        z = d.hold(run, frame);
        run.site = site;
        result =
            Builtin.asValue(
                body.apply(
                    run, a.accept(w, run), b.accept(x, run), c.accept(y, run), d.accept(z, run)));
        return result;
      } finally {
        Shared.releaseBeside(w, result);
        Shared.releaseBeside(x, result);
        Shared.releaseBeside(y, result);
        Shared.releaseBeside(z, result);
      }
    }
  }
}
