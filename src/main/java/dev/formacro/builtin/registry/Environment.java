package dev.formacro.builtin.registry;

import dev.formacro.limit.Limits;
import dev.formacro.value.Closure;
import dev.formacro.value.Context;
import dev.formacro.value.ElementCursor;
import dev.formacro.value.Ref;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a builtin can reach: the run that calls it. Names and texts are byte strings. */
public abstract class Environment extends Context {
  private @Nullable ElementCursor innermostWalk;

  protected Environment(Limits limits) {
    super(limits);
  }

  /** Tells whether arithmetic on text such as {@code 12 kg} warns even where PHP is silent. */
  public abstract boolean isWaryOfText();

  /** Starts to walk the array in a variable by reference. Walks end in the opposite order. */
  public final ElementCursor startWalk(Ref variable) {
    innermostWalk = new ElementCursor(variable, innermostWalk);
    return innermostWalk;
  }

  public final void endWalk(ElementCursor cursor) {
    innermostWalk = cursor.outer();
  }

  /** Returns the walks that are under way in a variable. */
  public final List<ElementCursor> walksOf(Ref variable) {
    List<ElementCursor> walks = new ArrayList<>(0);
    for (ElementCursor walk = innermostWalk; walk != null; walk = walk.outer()) {
      spend(1);
      if (walk.walks(variable)) {
        walks.add(walk);
      }
    }
    return walks;
  }

  /** Adds to the output, and pays for that. */
  public abstract void echo(String bytes);

  /** Returns the time, which stands still during a run. */
  public abstract Instant now();

  /** Returns the zone of the host's clock. */
  public abstract ZoneId zone();

  /** Returns the macro's own or the whitelisted function with a name, or null. */
  public abstract @Nullable Closure function(String name);

  /** Tells whether a function exists. A weak one does not, for a macro that declares its own. */
  public abstract boolean hasFunction(String name);

  /** Tells whether a constant exists. A weak one does not, for a macro that may define its own. */
  public abstract boolean hasConstant(String name);

  /** Defines a constant for this run; or warns, and returns false, if it exists. */
  public abstract boolean define(String name, Object value);

  /** Marks a field as invalid, with a message for the person who fills in the form. */
  public abstract void fail(String field, String message);

  /** Returns this run's one object of a kind, made on first use: a family's settings or cache. */
  public abstract <T> T state(Class<T> kind, Supplier<T> initial);
}
