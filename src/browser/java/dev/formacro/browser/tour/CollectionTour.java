package dev.formacro.browser.tour;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Collections under random changes, and streams. */
final class CollectionTour {
  private static final int TURNS = 3000;

  /** The first has the hash Integer.MIN_VALUE, and the next two share one. */
  private static final List<String> KEYS =
      List.of(
          "polygenelubricants",
          "Aa",
          "BB",
          "",
          "a",
          "b",
          "c",
          "d",
          "e",
          "f",
          "g",
          "h",
          "i",
          "j",
          "k",
          "l",
          "m");

  private final LibraryTour tour;
  private final Map<String, Integer> linked = new LinkedHashMap<>();
  private final Map<String, Integer> hashed = new HashMap<>();
  private final NavigableSet<String> sorted = new TreeSet<>();
  private final Deque<String> deque = new ArrayDeque<>();
  private final Queue<String> heap = new PriorityQueue<>();
  private final BitSet bits = new BitSet();

  private CollectionTour(LibraryTour tour) {
    this.tour = tour;
  }

  static void visit(LibraryTour tour) {
    CollectionTour collections = new CollectionTour(tour);
    for (int i = 0; i < TURNS; i++) {
      collections.change(collections.anyKey());
      collections.lists(collections.anyList(), collections.anyKey());
    }
  }

  private void change(String key) {
    int bit = tour.below(200);
    if (tour.below(2) == 0) {
      tour.note(
          "add " + key,
          () ->
              Arrays.asList(
                  linked.merge(key, 1, Integer::sum),
                  hashed.putIfAbsent(key, bit),
                  sorted.add(key),
                  heap.add(key),
                  deque.add(key)));
      deque.push(key);
      bits.set(bit);
    } else {
      tour.note(
          "remove " + key,
          () ->
              Arrays.asList(
                  linked.remove(key),
                  hashed.remove(key),
                  sorted.remove(key),
                  heap.poll(),
                  deque.poll(),
                  deque.pollLast()));
      linked.values().removeIf(count -> count > 2);
      bits.clear(bit);
    }
    tour.note(
        "held",
        () ->
            Arrays.asList(
                linked,
                new TreeMap<>(hashed),
                sorted,
                sorted.ceiling(key),
                sorted.higher(key),
                deque.peek(),
                deque.size(),
                bits.nextSetBit(bit),
                bits.cardinality()));
    tour.note(
        "copied",
        () -> Arrays.asList(Map.copyOf(hashed).get(key), Map.copyOf(linked).containsKey(key)));
  }

  private void lists(List<String> list, String key) {
    Comparator<String> byLength = Comparator.comparingInt(String::length);
    List<String> ordered = new ArrayList<>(list);
    ordered.sort(byLength);
    Set<String> kept = new LinkedHashSet<>(list);
    kept.retainAll(ordered.subList(0, list.size() / 2));
    tour.note(
        "list " + list,
        () ->
            List.of(
                ordered,
                kept,
                list.indexOf(key),
                list.hashCode(),
                Set.copyOf(list).contains(key),
                Set.copyOf(list).size(),
                Set.of("a", "b", KEYS.get(0)).contains(key)));
    tour.note(
        "stream",
        () ->
            List.of(
                list.stream().skip(2).distinct().toList(),
                list.stream().max(byLength).orElse("-"),
                list.stream().min(byLength).orElse("-"),
                list.stream().filter(String::isBlank).findFirst().orElse("-"),
                list.stream().sorted(byLength).toList(),
                list.stream().mapToInt(String::length).max().orElse(-1)));
    tour.note(
        "flatMap",
        () ->
            List.of(
                doubled(list).toList(),
                doubled(list).distinct().toList(),
                doubled(list).skip(3).toList(),
                doubled(list).limit(3).toList(),
                doubled(list).findFirst().orElse("-"),
                doubled(list).anyMatch(key::equals),
                doubled(list).allMatch(each -> each.length() == 1)));
  }

  private static Stream<String> doubled(List<String> list) {
    return list.stream().flatMap(key -> key.isEmpty() ? Stream.of() : Stream.of(key, "a"));
  }

  private List<String> anyList() {
    List<String> list = new ArrayList<>();
    for (int left = tour.below(8); left > 0; left--) {
      list.add(anyKey());
    }
    return list;
  }

  private String anyKey() {
    return KEYS.get(tour.below(KEYS.size()));
  }
}
