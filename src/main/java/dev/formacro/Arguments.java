package dev.formacro;

import dev.formacro.binding.Export;
import dev.formacro.binding.Toll;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call of a {@link HostFunction}, by position from 0; good only during that
 * call. The typed methods convert as PHP does for a parameter of that type. An argument that is
 * missing or does not fit ends the run with an error at the call, which the function must not
 * catch.
 */
public final class Arguments {
  private final List<Object> values;
  private final Environment env;

  Arguments(List<Object> values, Environment env) {
    this.values = values;
    this.env = env;
  }

  /** Returns how many there are. */
  public int count() {
    return values.size();
  }

  /** Ends the run with an error unless there are at least and at most so many. */
  public void requireCount(int least, int most) {
    if (count() < least || count() > most) {
      throw new Fault(
          "takes "
              + (least == most ? least : least + " to " + most)
              + " argument"
              + (most == 1 ? "" : "s")
              + ", but got "
              + count());
    }
  }

  /** Returns one as null, a Boolean, Long, Double, String, List or Map. */
  @SuppressWarnings("exports")
  public @Nullable Object get(int position) {
    return toJava(position, as(position, Type.MIXED));
  }

  /** Returns one as text. */
  public String string(int position) {
    return (String) Objects.requireNonNull(toJava(position, as(position, Type.STRING)));
  }

  /** Returns one as a whole number. A blank text is 0. */
  public long integer(int position) {
    return (Long) as(position, Type.INT);
  }

  /** Returns one as a float. A blank text is 0. */
  public double number(int position) {
    return (Double) as(position, Type.FLOAT);
  }

  /** Returns one as a boolean. */
  public boolean bool(int position) {
    return (Boolean) as(position, Type.BOOL);
  }

  /** Returns the values of an array, in order. */
  @SuppressWarnings("exports")
  public List<@Nullable Object> list(int position) {
    return new ArrayList<>(map(position).values());
  }

  /** Returns an array as an ordered map, with its keys as text. */
  @SuppressWarnings("exports")
  public Map<String, @Nullable Object> map(int position) {
    PhpArray array = (PhpArray) as(position, Type.ARRAY);
    Toll.pay(array, name(position), env);
    return Export.toMap(array, null);
  }

  /** Charges the run for the function's work, and ends it if that is past its limit. */
  public void spend(long steps) {
    env.spend(steps);
  }

  private @Nullable Object toJava(int position, Object value) {
    Toll.pay(value, name(position), env);
    return Export.toJava(value, null);
  }

  private Object as(int position, Type type) {
    if (position >= count()) {
      throw new Fault(name(position) + " is missing");
    }
    Object value = values.get(position);
    Object converted =
        type.coerce(value == Null.NULL && !type.admits(value) ? false : value, false, env);
    if (converted == null) {
      throw new Fault(
          name(position) + " must be of type " + type + ", but got " + Describe.typed(value));
    }
    return converted;
  }

  private static String name(int position) {
    return "argument " + (position + 1);
  }
}
