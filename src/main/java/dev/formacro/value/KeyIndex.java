package dev.formacro.value;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds a key's position among an array's keys, by chained hashing.
 *
 * <p>Java's own hash codes are cached and so the fastest, but a macro can make them collide. Once a
 * chain gets long, the index turns to a hash with a secret seed. No result or step count depends on
 * the hash, because order is kept by position.
 */
final class KeyIndex {
  private static final int LONGEST_CHAIN = 10;

  private final @Nullable Object[] keys;

  /** Both hold positions plus one, so that 0 ends a chain. */
  private int[] buckets;

  private final int[] links;
  private long seed;

  /** Indexes the first keys of an array, which it goes on to share with its owner. */
  KeyIndex(@Nullable Object[] keys, int used) {
    this.keys = keys;
    this.buckets = new int[Integer.highestOneBit(keys.length - 1) << 1];
    this.links = new int[keys.length];
    for (int at = 0; at < used; at++) {
      add(at);
    }
  }

  int find(Object key) {
    int at = buckets[bucket(key)] - 1;
    while (at >= 0 && !matches(key, keys[at])) {
      at = links[at] - 1;
    }
    return at;
  }

  /** Adds the key at a position that is past all others. */
  void add(int at) {
    link(at);
    int length = 0;
    for (int next = links[at]; next != 0; next = links[next - 1]) {
      length++;
    }
    if (length > LONGEST_CHAIN && seed == 0) {
      seed = new Random().nextLong() | 1;
      buckets = new int[buckets.length];
      for (int i = 0; i <= at; i++) {
        link(i);
      }
    }
  }

  void remove(Object key, int at) {
    int bucket = bucket(key);
    int before = buckets[bucket] - 1;
    if (before == at) {
      buckets[bucket] = links[at];
      return;
    }
    while (links[before] - 1 != at) {
      before = links[before] - 1;
    }
    links[before] = links[at];
  }

  private static boolean matches(Object key, @Nullable Object other) {
    return other != null && Keys.hash(other) == Keys.hash(key) && Keys.same(key, other);
  }

  private void link(int at) {
    Object key = keys[at];
    if (key != null) {
      int bucket = bucket(key);
      links[at] = buckets[bucket];
      buckets[bucket] = at + 1;
    }
  }

  private int bucket(Object key) {
    int hash = seed != 0 ? seededHash(key) : Keys.hash(key);
    return (hash ^ (hash >>> 15)) & (buckets.length - 1);
  }

  private int seededHash(Object key) {
    if (key instanceof Long number) {
      return (int) mix(mix(number ^ seed));
    }
    String text = (String) key;
    long hash = mix(seed + text.length());
    int at = 0;
    for (; at + Integer.BYTES <= text.length(); at += Integer.BYTES) {
      int four =
          text.charAt(at) << 24
              | text.charAt(at + 1) << 16
              | text.charAt(at + 2) << 8
              | text.charAt(at + 3);
      hash = mix(hash ^ Integer.toUnsignedLong(four));
    }
    for (; at < text.length(); at++) {
      hash = mix(hash ^ text.charAt(at));
    }
    return (int) mix(hash);
  }

  private long mix(long bits) {
    long product = bits * seed;
    return product ^ (product >>> 32);
  }
}
