package dev.formacro.regex;

import dev.formacro.text.Utf8;
import dev.formacro.value.ByteSet;
import org.jspecify.annotations.Nullable;

/** Finds a pattern's matches in one subject, one after another, as PHP does. */
public final class Matcher {
  /** An anchored search looks for the required byte only if so few bytes are left. */
  private static final int SHORT_REST = 2000;

  private final Machine machine;
  private final SearchHints hints;
  private final String subject;
  private int from;
  private boolean afterEmptyMatch;
  private boolean backwards;

  /** Where the required byte was last seen. */
  private int requiredAt = -1;

  Matcher(Machine machine, SearchHints hints, int from) {
    this.machine = machine;
    this.hints = hints;
    this.subject = machine.subject;
    this.from = from;
  }

  /** Moves to the next match. Once it has returned false, it must not be called again. */
  public boolean find() {
    boolean found = afterEmptyMatch ? searchPastEmptyMatch() : search();
    machine.settle();
    if (found) {
      backwards = start(0) > end(0) || start(0) < from;
      from = end(0);
      afterEmptyMatch = start(0) == from;
    }
    return found;
  }

  /** Tells whether the search gave up, as PHP does, on a recursion that would never end. */
  public boolean gaveUp() {
    return machine.endless;
  }

  /**
   * Tells whether {@code \K} in a lookaround has made the match start after its end or before the
   * search did. Such a match has no text, and the search cannot go on.
   */
  public boolean wentBackwards() {
    return backwards;
  }

  /** Returns where a group starts, or -1 if it took no part in the match. */
  public int start(int group) {
    return machine.registers[Registers.start(group)];
  }

  public int end(int group) {
    return machine.registers[Registers.end(group)];
  }

  /** Returns the name of the last {@code (*MARK)} on the way to the match. */
  public @Nullable String mark() {
    int mark = machine.registers[Registers.MARK];
    return mark == Machine.UNSET ? null : machine.program.marks().get(mark);
  }

  /** After an empty match comes a longer one from the same place, or any from further on. */
  private boolean searchPastEmptyMatch() {
    machine.searchStart = from;
    machine.mustAdvance = true;
    boolean found = machine.attempt(from);
    machine.mustAdvance = false;
    if (found || machine.endless || from == subject.length()) {
      return found;
    }
    from = machine.after(from);
    return search();
  }

  private boolean search() {
    machine.searchStart = from;
    if (hints.anchored()) {
      boolean worthTrying = subject.length() - from > SHORT_REST || hasRequiredByte(from);
      return worthTrying && machine.attempt(from);
    }
    int start = candidate(from);
    while (hasRequiredByte(start)) {
      machine.skipTo = 0;
      boolean insidePair = start > from && hints.unbroken().isPairAt(subject, start - 1);
      if (!insidePair && machine.attempt(start)) {
        return true;
      }
      if (machine.endless || start == subject.length()) {
        return false;
      }
      CharSet run = insidePair ? null : hints.leadingRun();
      int skipTo = run == null ? machine.skipTo : machine.afterRun(start, run, Node.UNBOUNDED);
      start = candidate(Math.max(machine.after(start), skipTo));
    }
    return false;
  }

  /** Returns the first index from a given one whose byte can start a match, or else the end. */
  private int candidate(int index) {
    ByteSet first = machine.program.entry().first;
    int at = index;
    while (at < subject.length() && !first.contains(subject.charAt(at))) {
      at++;
    }
    while (machine.utf8 && at < subject.length() && Utf8.isContinuation(subject.charAt(at))) {
      at++;
    }
    machine.pay(at - index + Machine.OPERATION);
    return at;
  }

  private boolean hasRequiredByte(int index) {
    if (hints.requiredByte() < 0 || requiredAt >= index) {
      return true;
    }
    requiredAt = subject.indexOf(hints.requiredByte(), index);
    machine.pay(((requiredAt < 0 ? subject.length() : requiredAt) - index) / 4);
    return requiredAt >= 0;
  }
}
