package dev.formacro.interpreter;

import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code foreach} by reference, which follows the array as the body changes it. */
final class ForeachByReference extends Step {
  private final Place subject;
  private final @Nullable Target key;
  private final Target value;
  private final Block body;
  private final int price;

  ForeachByReference(
      int site, Place subject, @Nullable Target key, Target value, Block body, int price) {
    super(site);
    this.subject = subject;
    this.key = key;
    this.value = value;
    this.body = body;
    this.price = price;
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    subject.prepare(run, frame);
    if (subject instanceof VariablePlace && subject.existing(run, frame) == null) {
      Foreach.warnNotAnArray(Null.NULL, site, run);
      return null;
    }
    Ref holder = subject.reference(run, frame);
    Shared.retain(holder);
    Cursor cursor = new Cursor();
    Object signal = null;
    while (Jump.goesOn(signal)) {
      run.pay(price, site);
      if (!(holder.get() instanceof PhpArray)) {
        Foreach.warnNotAnArray(holder.get(), site, run);
        break;
      }
      PhpArray array = holder.arrayToChange(run);
      Ref element = cursor.advance(array, run);
      if (element == null) {
        break;
      }
      Object index = array.keyAt(cursor.position);
      value.prepare(run, frame);
      value.bind(run, frame, element);
      if (key != null) {
        Assignments.store(key, index, run, frame);
      }
      signal = body.execute(run, frame);
    }
    Shared.release(holder);
    return Jump.after(signal);
  }

  /** Keeps its place by the identity of elements, since a change may move and renumber them. */
  private static final class Cursor {
    private int position;
    private @Nullable Ref current;
    private @Nullable Ref following;
    private @Nullable Ref previous;

    @Nullable Ref advance(PhpArray array, Run run) {
      int next = nextPosition(array, run);
      if (next < 0) {
        return null;
      }
      position = next;
      current = array.referenceAt(next);
      // A reference with one holder is no reference, so these marks do not show.
      following = array.next(next) < 0 ? null : array.referenceAt(array.next(next));
      previous = array.previous(next) < 0 ? null : array.referenceAt(array.previous(next));
      return current;
    }

    private int nextPosition(PhpArray array, Run run) {
      int first = array.first();
      if (current == null) {
        return first;
      } else if (holds(array, position, current)) {
        return array.next(position);
      } else if (holds(array, array.next(position), following)) {
        return array.next(position);
      }
      int at = search(array, current, run);
      if (at >= 0) {
        return array.next(at);
      }
      at = search(array, following, run);
      if (at >= 0) {
        return at;
      }
      at = search(array, previous, run);
      return at >= 0 ? array.next(at) : first;
    }

    private static int search(PhpArray array, @Nullable Ref mark, Run run) {
      int at = mark == null ? -1 : array.first();
      int passed = 0;
      while (at >= 0 && !holds(array, at, mark)) {
        at = array.next(at);
        passed++;
      }
      run.spend(passed / 8);
      return at;
    }

    private static boolean holds(PhpArray array, int at, @Nullable Ref mark) {
      return at >= 0 && array.next(at - 1) == at && array.contentAt(at) == mark;
    }
  }
}
