package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/**
 * PHP's ordered map. Keys are those of {@link Keys}. Change only an array that you made, or that
 * {@link Ref#arrayToChange} gave you. It pays for its own memory and for long keys; whoever walks
 * it pays a step for each element:
 *
 * <pre>{@code
 * budget.spend(array.size());
 * for (int at = array.first(); at >= 0; at = array.next(at)) { array.keyAt(at); array.valueAt(at); }
 * }</pre>
 *
 * <p>While it borrows a host's map or list, its own entries are just the changes to that. The first
 * use that needs positions loads the rest, unless it goes through {@link #positions}.
 */
public final class PhpArray extends Entries {
  public static final PhpArray EMPTY = empty();

  private static final long NO_INDEX_YET = Long.MIN_VALUE;
  private static final long LAST_SMALL_KEY = 7;

  long nextIndex = NO_INDEX_YET;
  private boolean holdsShared;
  private @Nullable Borrowed borrowed;

  /** Whether it has ever been more than a list with gaps. Until then, PHP goes on after any key. */
  private boolean scattered;

  public PhpArray() {}

  public PhpArray(Borrowed borrowed) {
    this.borrowed = borrowed;
  }

  /**
   * Makes an empty list with room for a number of elements, and pays the memory and a step each.
   */
  public static PhpArray withRoom(long capacity, Budget budget) {
    PhpArray array = new PhpArray();
    array.reserve(capacity, budget);
    budget.spend(capacity);
    return array;
  }

  public static PhpArray listOf(Budget budget, Object... values) {
    PhpArray list = withRoom(values.length, budget);
    for (Object value : values) {
      list.append(value, budget);
    }
    return list;
  }

  private static PhpArray empty() {
    PhpArray array = new PhpArray();
    array.nextIndex = 0; // As in PHP 8.2, where [] goes on at 0 after a negative key.
    return array.freeze();
  }

  /** Makes it safe to share between runs. It must hold only scalars and frozen arrays. */
  public PhpArray freeze() {
    pin(this);
    return this;
  }

  public int size() {
    if (borrowed != null && (count == 0 || borrowed.isList())) {
      return borrowed.size();
    }
    load();
    return count;
  }

  public boolean isEmpty() {
    return count == 0 && size() == 0;
  }

  /** Tells whether the keys are 0, 1, 2... in order. */
  public boolean isList(Budget budget) {
    if (borrowsList()) {
      return true;
    }
    load();
    budget.spend(keys == null ? 0 : count / 4);
    return isList();
  }

  /** As {@link #isList(Budget)}, for a walk that is paid for. */
  public boolean isList() {
    load();
    if (keys == null) {
      return true;
    }
    long expected = 0;
    for (int at = first(); at >= 0; at = next(at)) {
      if (!(keyAt(at) instanceof Long key) || key != expected++) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether it is a list that has never needed a hash. */
  public boolean isPacked() {
    load();
    return keys == null;
  }

  /** Tells whether it is a packed list whose next key would be its size. */
  public boolean isFreshList() {
    return borrowsList() || (isPacked() && count == nextIndex);
  }

  /** Returns its positions, for a look at a few elements, which need not load a host's list. */
  public Positions positions() {
    return borrowed != null && borrowed.isList() ? new BorrowedPositions(this, borrowed) : this;
  }

  /** As {@link #positions}, for copying a number of elements. */
  public Positions positionsToCopy(int count) {
    if (borrowed != null && !borrowed.lendsCheaply(count)) {
      load();
    }
    return positions();
  }

  /** Returns a key's value, or null if there is none. */
  public @Nullable Object get(Object key, Budget budget) {
    Object content = content(key, budget);
    return content == null ? null : Cell.valueOf(content);
  }

  /** Returns a key's value or cell, or null if there is none. */
  public @Nullable Object content(Object key, Budget budget) {
    Keys.pay(key, budget);
    int at = find(key);
    if (at >= 0) {
      return slots[at];
    }
    return borrowed == null ? null : borrowedContent(borrowed, key);
  }

  /** Sets a key to a value or cell. A reference that was there is replaced, not written through. */
  public void put(Object key, Object content, Budget budget) {
    putAt(open(key, budget), content);
  }

  /** Adds a value or cell under the next whole number. */
  public void append(Object content, Budget budget) {
    putAt(openNext(budget), content);
  }

  public void remove(Object key, Budget budget) {
    load();
    Object content = content(key, budget);
    if (content != null) {
      delete(key, budget);
      release(content);
    }
  }

  /** From now on, no new key lowers the key that appending gives. */
  public void keepNextKey() {
    scattered = true;
  }

  @Override
  public int first() {
    load();
    return count == 0 ? -1 : head;
  }

  @Override
  public int last() {
    load();
    return used - 1;
  }

  /** Returns a key's position, or -1. */
  public int positionOf(Object key, Budget budget) {
    load();
    Keys.pay(key, budget);
    return find(key);
  }

  /** Returns the position of the internal pointer, or -1 when it has left the array. */
  public int pointer(Budget budget) {
    if (borrowsList()) {
      return pointer < size() ? pointer : -1;
    }
    load();
    int from = Math.max(pointer, head);
    int at = next(from - 1);
    budget.scan(Math.max(0, at - from));
    return at;
  }

  /** Moves the internal pointer to a position, or out of the array for -1. */
  public void pointTo(int at) {
    pointer = at < 0 ? end() : at;
  }

  /**
   * Returns a key's position for a write, which is good until the next change. A key that is new
   * here gets an empty slot, which the caller must fill at once.
   */
  public int open(Object key, Budget budget) {
    Keys.pay(key, budget);
    if (borrowed != null && !borrowed.covers(key)) {
      load();
    }
    int at = find(key);
    if (at >= 0) {
      return at;
    }
    scattered = scattered || !continuesList(key);
    if (key instanceof Long number && (number >= nextIndex || !scattered)) {
      nextIndex = number == Long.MAX_VALUE ? number : number + 1;
    }
    return borrowed == null ? insert(key, budget) : insertChange(key, budget);
  }

  /** Turns a key's element into a reference, and makes it first if there is none. */
  public Ref reference(Object key, Budget budget) {
    Object untouched =
        borrowed != null && find(key) < 0 && borrowed.covers(key) ? borrowed.content(key) : null;
    int at = open(key, budget);
    if (untouched != null) {
      putAt(at, untouched);
    }
    return referenceAt(at);
  }

  /** As {@link #open}, for the next whole number. */
  public int openNext(Budget budget) {
    load();
    long key = nextIndex == NO_INDEX_YET ? 0 : nextIndex;
    if (keys == null && key == used) {
      nextIndex = key + 1;
      return insertPacked(budget);
    }
    if (key == Long.MAX_VALUE && find(key) >= 0) {
      throw new Fault("cannot append to this array: its next key would be past PHP_INT_MAX");
    }
    return open(key, budget);
  }

  /** Replaces the content at a position. */
  public void putAt(int at, Object content) {
    holdsShared |= content instanceof Shared;
    Ref.replace(slots, at, content);
  }

  /** Assigns at a position: through its reference, if it holds one. */
  public void assignAt(int at, Object content) {
    holdsShared |= content instanceof Shared;
    Ref.assign(slots, at, content);
  }

  /** Turns the element at a position into a reference, unless it is one, and returns that. */
  public Ref referenceAt(int at) {
    holdsShared = true;
    return Ref.in(slots, at);
  }

  /** Returns a copy that nothing holds yet, and pays for it. */
  public PhpArray copy(Budget budget) {
    PhpArray copy = new PhpArray();
    copy.copyEntries(this, budget);
    copy.pointer = pointer < end() ? pointer : 0; // As in PHP, one that has left comes back.
    copy.nextIndex = nextIndex;
    copy.scattered = scattered;
    copy.borrowed = borrowed;
    copy.holdsShared = holdsShared;
    for (int at = head; holdsShared && at < used; at++) {
      if (slots[at] != null) {
        copy.slots[at] = copyAt(at);
        retain(copy.slots[at]);
      }
    }
    return copy;
  }

  /** Returns the host's container that it still reads from, if any. */
  public @Nullable Borrowed borrowed() {
    return borrowed;
  }

  /** Returns the number of own entries. While it borrows, they are its changes, at 0, 1, 2... */
  public int ownCount() {
    return count;
  }

  /** Returns the position of an own entry, or -1. It neither loads nor pays. */
  public int ownPosition(Object key) {
    return find(key);
  }

  @Override
  protected @Nullable Object[] contents() {
    return holdsShared ? slots : Cell.NOTHING;
  }

  private boolean borrowsList() {
    return borrowed != null && borrowed.isList();
  }

  /** Returns the position after the last one. */
  private int end() {
    return borrowsList() ? size() : used;
  }

  /** The pointer stands in the host's list, so it does not move with the changes. */
  private int insertChange(Object key, Budget budget) {
    int inList = pointer;
    int at = insert(key, budget);
    pointer = inList;
    return at;
  }

  private boolean continuesList(Object key) {
    return key instanceof Long number
        && number <= Math.max(LAST_SMALL_KEY, nextIndex)
        && number > (count == 0 ? -1 : (Long) keyAt(used - 1));
  }

  private @Nullable Object borrowedContent(Borrowed source, Object key) {
    if (source.covers(key)) {
      return source.read(key);
    } else if (source.isList()) {
      return null;
    }
    load();
    int at = find(key);
    return at < 0 ? null : slots[at];
  }

  private void load() {
    if (borrowed != null) {
      loadFrom(borrowed);
    }
  }

  private void loadFrom(Borrowed source) {
    if (isDropped()) {
      retain(this);
    }
    PhpArray changes = takeEntries(source.budget());
    borrowed = null;
    source.copyInto(this);
    for (int at = 0; at < changes.used; at++) {
      put(changes.keyAt(at), changes.contentAt(at), source.budget());
      handOver(changes.contentAt(at));
    }
    pointer = changes.pointer;
  }

  /** Moves the entries to a new array. They keep their counts. */
  PhpArray takeEntries(Budget budget) {
    PhpArray old = new PhpArray();
    old.copyEntries(this, budget);
    reset();
    scattered = false;
    nextIndex = NO_INDEX_YET;
    return old;
  }
}
