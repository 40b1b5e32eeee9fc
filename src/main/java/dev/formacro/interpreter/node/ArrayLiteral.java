package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Cell;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** An array literal that is not constant. */
public final class ArrayLiteral extends Expr {
  /** An element. The value of one by reference is a {@link Assignments.ReferenceTo}. */
  public record Item(@Nullable Expr key, Expr value, boolean spread, boolean keyLast) {}

  private final Item[] items;

  public ArrayLiteral(int site, Item[] items) {
    super(site);
    this.items = items;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    run.site = site;
    PhpArray array = PhpArray.withRoom(items[0].key == null ? items.length : 0, run);
    Object content = null;
    try {
      for (Item item : items) {
        Object key = item.key == null || item.keyLast ? null : item.key.evalValue(run, frame);
        content = item.value.evalStorable(run, frame);
        key = item.key != null && key == null ? item.key.evalValue(run, frame) : key;
        add(item, key, content, array, run);
      }
    } catch (Abort abort) {
      Shared.discard(content);
      Shared.discard(array);
      throw abort;
    }
    return array;
  }

  private static void add(
      Item item, @Nullable Object key, Object content, PhpArray array, Run run) {
    run.site = item.value.site;
    if (item.spread) {
      spread(Cell.valueOf(content), array, run);
      Shared.discard(content);
    } else if (key == null) {
      array.append(content, run);
    } else {
      array.put(Keys.of(key), content, run);
    }
  }

  static PhpArray spreadable(Object value, Run run) {
    if (!(value instanceof PhpArray array)) {
      throw new Fault("'...' needs an array, not " + Describe.typed(value));
    }
    run.spend(array.size());
    return array;
  }

  private static void spread(Object value, PhpArray target, Run run) {
    PhpArray source = spreadable(value, run);
    for (int at = source.first(); at >= 0; at = source.next(at)) {
      if (source.keyAt(at) instanceof String key) {
        target.put(key, source.copyAt(at), run);
      } else {
        target.append(source.copyAt(at), run);
      }
    }
  }
}
