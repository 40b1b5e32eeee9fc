package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The storage under {@link PhpArray}: contents in order of insertion, each at a position. It is a
 * packed list, whose keys are its positions, until some other key needs a hash.
 */
public abstract class Entries extends Shared implements Positions {
  /** Bytes for each unit of capacity, with a boxed number's share. */
  private static final int PACKED_BYTES = 12;

  private static final int HASHED_BYTES = 36;
  private static final int HEADER_BYTES = 80;

  /** Up to this many keys need no index. */
  private static final int UNINDEXED = Long.BYTES;

  /** Past this many keys, a new one is likely to miss the processor's cache, and costs more. */
  private static final int CACHED = 8192;

  private static final long EACH_BYTE = 0x0101010101010101L;

  /** Null where an entry was removed, which a packed list never has. */
  @Nullable Object[] slots = Cell.NOTHING;

  /** Null while it is packed. */
  @Nullable Object @Nullable [] keys;

  private @Nullable KeyIndex index;

  /** While there is no index: a byte of each key's hash, at the key's position. */
  private long tags;

  /** At both ends of each run of removed entries, its length: a walk jumps, and pays no more. */
  private int @Nullable [] gaps;

  /** The entries lie from head up to used, and there is one at each end. */
  int head;

  int used;
  int count;

  /** The position of PHP's internal pointer, or of a removed entry before it. */
  int pointer;

  /**
   * Returns the position of an own entry, if a value is as it stands a key that costs nothing to
   * find. Otherwise it returns -1, which says nothing.
   */
  public final int quickPosition(@Nullable Object value) {
    if (value instanceof String text) {
      return Keys.isShort(text) ? find(text) : -1;
    }
    return value instanceof Long number ? find(number) : -1;
  }

  /** As {@link #quickPosition(Object)}, and at once if that very text is the key at a guess. */
  public final int quickPosition(@Nullable Object value, int guess) {
    @Nullable Object[] all = keys;
    return all != null
            && guess < all.length
            && all[guess] == value
            && value instanceof String text
            && Keys.isShort(text)
        ? guess
        : quickPosition(value);
  }

  @Override
  public final int next(int at) {
    int next = at + 1;
    return next >= used ? -1 : slots[next] != null ? next : afterGap(at);
  }

  @Override
  public final int previous(int at) {
    return at <= head ? -1 : slots[at - 1] != null ? at - 1 : beforeGap(at);
  }

  @Override
  public final Object keyAt(int at) {
    return keys == null ? Long.valueOf(at) : Objects.requireNonNull(keys[at]);
  }

  @Override
  public final Object valueAt(int at) {
    return Cell.valueOf(contentAt(at));
  }

  /** Returns the value or cell at a position. */
  public final Object contentAt(int at) {
    return Objects.requireNonNull(slots[at]);
  }

  @Override
  public final Object copyAt(int at) {
    Object content = contentAt(at);
    return content instanceof Ref ref && !ref.isShared() ? Ref.skip(ref) : content;
  }

  /** Replaces a number, which has no holders to count, with another. */
  public final void replaceNumberAt(int at, Number number) {
    slots[at] = number;
  }

  /** Returns a key's position, or -1. */
  final int find(Object key) {
    @Nullable Object[] all = keys;
    if (all == null) {
      return key instanceof Long at && at >= 0 && at < used ? (int) (long) at : -1;
    }
    if (index != null) {
      return index.find(key);
    }
    // Marks each tag that may be the key's, without a branch that depends on the position.
    long differences = tags ^ (tag(key) * EACH_BYTE);
    long candidates = (differences - EACH_BYTE) & ~differences & (EACH_BYTE << 7);
    for (; candidates != 0; candidates &= candidates - 1) {
      int at = Long.numberOfTrailingZeros(candidates) >>> 3;
      if (at < used && Keys.same(key, all[at])) {
        return at;
      }
    }
    return -1;
  }

  /** Adds a key that is not there, and returns its position. The caller fills the slot. */
  final int insert(Object key, Budget budget) {
    if (keys == null && key instanceof Long at && at == used) {
      return insertPacked(budget);
    }
    return insertHashed(key, budget);
  }

  final int insertPacked(Budget budget) {
    if (used == slots.length) {
      reserve(Math.max(4, 2L * used), budget);
    }
    count++;
    return used++;
  }

  final int insertHashed(Object key, Budget budget) {
    @Nullable Object[] all = keys;
    if (all == null || used == slots.length) {
      all = rehash(Math.max(4, 2L * count), budget);
    }
    all[used] = key;
    if (index != null) {
      budget.spend(count < CACHED ? 0 : 2);
      index.add(used);
    } else {
      setTag(used, key);
    }
    count++;
    return used++;
  }

  /** Makes room in a packed list. */
  final void reserve(long capacity, Budget budget) {
    pay(capacity, PACKED_BYTES, budget);
    slots = Arrays.copyOf(slots, (int) capacity);
  }

  /** Removes the entry with a key. Other entries may get new positions. */
  final void delete(Object key, Budget budget) {
    if (keys == null && find(key) < used - 1) {
      rehash(used, budget);
    }
    int at = find(key);
    if (index != null) {
      index.remove(key, at);
    }
    if (keys != null) {
      keys[at] = null;
    }
    slots[at] = null;
    count--;
    closeUp(at);
    pointer = Math.min(pointer, used);
    if (used - head > 2 * count + UNINDEXED) {
      rehash(2L * count, budget); // So that a walk costs in proportion to the count.
    }
  }

  /** Returns the position of the first entry after a position whose successor was removed. */
  private int afterGap(int at) {
    if (gaps != null && at >= head && slots[at] != null) {
      return at + 1 + gaps[at + 1];
    }
    int next = Math.max(at + 1, head);
    while (slots[next] == null) {
      next++;
    }
    return next;
  }

  /** Returns the position of the last entry before an entry whose predecessor was removed. */
  private int beforeGap(int at) {
    return at - 1 - Objects.requireNonNull(gaps)[at - 1];
  }

  /** Joins a position that was just emptied to the gaps beside it, or cuts them off at an end. */
  private void closeUp(int at) {
    int before = at > head && slots[at - 1] == null ? beforeGap(at) : at - 1;
    int after =
        at + 1 < used && slots[at + 1] == null
            ? at + 1 + Objects.requireNonNull(gaps)[at + 1]
            : at + 1;
    if (count == 0) {
      head = 0;
      used = 0;
    } else if (at == head) {
      head = after;
    } else if (after == used) {
      used = before + 1;
    } else {
      gaps = gaps == null ? new int[slots.length] : gaps;
      gaps[before + 1] = after - before - 1;
      gaps[after - 1] = after - before - 1;
    }
  }

  /** Takes on the same keys at the same positions as another, and its contents uncounted. */
  final void copyEntries(Entries other, Budget budget) {
    if (other.used > 0) {
      @Nullable Object[] otherKeys = other.keys;
      pay(other.used, otherKeys == null ? PACKED_BYTES : HASHED_BYTES, budget);
      budget.spend(other.used <= UNINDEXED ? 0 : otherKeys == null ? other.used / 4 : other.used);
      slots = Arrays.copyOf(other.slots, other.used);
      if (otherKeys != null) {
        index(Arrays.copyOf(otherKeys, other.used), other.used, budget);
        gaps = other.gaps == null ? null : Arrays.copyOf(other.gaps, other.used);
      }
    }
    head = other.head;
    used = other.used;
    count = other.count;
    pointer = other.pointer;
  }

  /** Forgets all entries, without releasing them. */
  final void reset() {
    slots = Cell.NOTHING;
    keys = null;
    index = null;
    gaps = null;
    head = 0;
    used = 0;
    count = 0;
    pointer = 0;
  }

  private @Nullable Object[] rehash(long capacity, Budget budget) {
    pay(capacity, HASHED_BYTES, budget);
    budget.spend(count > UNINDEXED ? count / 2 : 0);
    @Nullable Object[] newKeys = new Object[(int) capacity];
    @Nullable Object[] newSlots = new Object[(int) capacity];
    int filled = 0;
    int newPointer = 0;
    for (int at = head; at < used; at++) {
      if (slots[at] != null) {
        newPointer += at < pointer ? 1 : 0;
        newKeys[filled] = keys == null ? Long.valueOf(at) : keys[at];
        newSlots[filled++] = slots[at];
      }
    }
    slots = newSlots;
    gaps = null;
    head = 0;
    used = filled;
    pointer = newPointer;
    index(newKeys, filled, budget);
    return newKeys;
  }

  private void index(@Nullable Object[] newKeys, int filled, Budget budget) {
    keys = newKeys;
    index = null;
    if (newKeys.length > UNINDEXED) {
      for (int at = 0; at < filled; at++) {
        Object key = newKeys[at];
        if (key != null) {
          Keys.pay(key, budget);
        }
      }
      index = new KeyIndex(newKeys, filled);
    } else {
      for (int at = 0; at < filled; at++) {
        Object key = newKeys[at];
        if (key != null) {
          setTag(at, key);
        }
      }
    }
  }

  private void setTag(int at, Object key) {
    tags = (tags & ~(0xFFL << (8 * at))) | (tag(key) << (8 * at));
  }

  private static long tag(Object key) {
    int topByte = (Keys.hash(key) * 0x9E37_79B1) >>> 24;
    return topByte;
  }

  private void pay(long capacity, int bytesEach, Budget budget) {
    budget.allocate(Budget.times(capacity, bytesEach));
    if (slots.length == 0) {
      budget.allocate(HEADER_BYTES);
    }
  }
}
