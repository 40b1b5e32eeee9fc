package dev.formacro.browser.runtime;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Mends TeaVM's streams. */
public final class Streams {
  private Streams() {}

  /** Remembers all elements, where TeaVM starts afresh with each part of a {@code flatMap}. */
  @StandIn("java.util.stream.impl.SimpleStreamImpl")
  public static <T> Stream<T> distinct(Stream<T> stream) {
    Set<T> seen = new HashSet<>();
    return stream.filter(seen::add);
  }
}
