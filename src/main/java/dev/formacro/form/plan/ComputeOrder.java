package dev.formacro.form.plan;

import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.definition.Problems;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Orders the computed fields. A field must wait for those that it names. It also waits for those
 * that it may read without naming them, unless they wait for it.
 */
final class ComputeOrder {

  /**
   * A computed field.
   *
   * @param named the other computed fields that its macro names
   * @param browsed the fieldsets and rows that it reads as a whole or by a computed key
   */
  private record Computed(
      FieldNode field, FormMacro macro, Set<FieldNode> named, Set<FieldNode> browsed) {}

  /** The computed fields from one number up to, but without, another. */
  private record Range(int from, int to) {}

  /** A field is to wait for as many in a range as it can without a cycle. */
  private record Wish(int reader, int from, int to) {}

  private final FieldNode root;
  private final FormBudget budget;
  private final List<Computed> all = new ArrayList<>();

  /** For each computed field, and each fieldset with one, the computed fields that it covers. */
  private final Map<FieldNode, Range> ranges = new HashMap<>();

  ComputeOrder(FieldNode root, FormBudget budget) {
    this.root = root;
    this.budget = budget;
  }

  /** Adds the form's next computed field. */
  void add(FieldNode field, FormMacro macro, FieldUses uses) {
    Computed computed = new Computed(field, macro, new LinkedHashSet<>(), new LinkedHashSet<>());
    uses.all().stream().filter(use -> use.kind().reads()).forEach(use -> note(computed, use));
    int number = all.size();
    for (FieldNode holder : field.lineage()) {
      Range known = ranges.get(holder);
      ranges.put(holder, new Range(known == null ? number : known.from, number + 1));
    }
    all.add(computed);
  }

  private void note(Computed reader, FieldUse use) {
    List<Key> keys = use.keys();
    FieldNode field = root;
    int at = 0;
    while (field.type().hasFields() && at < keys.size() && keys.get(at).isLiteral()) {
      field = field.children().get(keys.get(at).name());
      if (field == null) {
        return;
      }
      at += field.type() == FieldType.ROWS ? 2 : 1;
    }
    if (field.type().hasFields()) {
      if (at < keys.size() || use.kind() != FieldUse.Kind.PROBE) {
        reader.browsed.add(field);
      }
    } else if (field.isComputed() && !field.equals(reader.field)) {
      reader.named.add(field);
    }
  }

  /** Returns the fields in their order, and adds a problem if there is a cycle. */
  List<Plan.Computation> computations(Problems problems) {
    if (all.isEmpty()) {
      return List.of();
    }
    WaitGraph graph = graphOfNames();
    List<Integer> sorted = graph.sorted();
    if (sorted.size() < 2 * all.size() - 1) {
      problems.add(cycle(graph, new HashSet<>(sorted)));
      return List.of();
    }
    grant(wishes(), graph);
    return computations(graph);
  }

  private WaitGraph graphOfNames() {
    WaitGraph graph =
        new WaitGraph(
            all.size(), (field, bytes) -> budget.pay(bytes, all.get(field).macro.source()));
    for (int reader = 0; reader < all.size(); reader++) {
      for (FieldNode named : all.get(reader).named) {
        // A field whose macro does not compile has no number.
        Range input = ranges.get(named);
        if (input != null) {
          graph.waitFor(reader, input.from, input.to);
        }
      }
    }
    return graph;
  }

  /**
   * Returns them strongest first. The form's order holds for a reader of all values, and within the
   * fieldset that a macro browses, so only a reader outside a fieldset waits for later fields.
   */
  private List<Wish> wishes() {
    List<Wish> wishes = new ArrayList<>();
    List<Wish> forEarlier = new ArrayList<>();
    List<Wish> forLater = new ArrayList<>();
    for (int reader = 0; reader < all.size(); reader++) {
      for (FieldNode fieldset : all.get(reader).browsed) {
        Range inside = ranges.get(fieldset);
        if (fieldset.equals(root)) {
          wishes.add(new Wish(reader, 0, reader));
        } else if (inside != null && inside.from <= reader) {
          forEarlier.add(new Wish(reader, inside.from, Math.min(inside.to, reader)));
        } else if (inside != null) {
          forLater.add(new Wish(reader, inside.from, inside.to));
        }
      }
    }
    wishes.addAll(forEarlier);
    wishes.addAll(forLater);
    return wishes;
  }

  /**
   * A wish can close a cycle only within a component of the graph that has all wishes granted. So
   * the search for the fields that stand in its way keeps to that, and in most forms ends at once.
   */
  private void grant(List<Wish> wishes, WaitGraph graph) {
    WaitGraph allGranted = graphOfNames();
    wishes.forEach(wish -> allGranted.waitFor(wish.reader, wish.from, wish.to));
    int[] components = allGranted.components();
    for (Wish wish : wishes) {
      BitSet blocked = graph.withDependents(wish.reader, components);
      for (int from = blocked.nextClearBit(wish.from); from < wish.to; ) {
        int next = blocked.nextSetBit(from);
        int to = next < 0 ? wish.to : Math.min(wish.to, next);
        graph.waitFor(wish.reader, from, to);
        from = blocked.nextClearBit(to);
      }
    }
  }

  private List<Plan.Computation> computations(WaitGraph graph) {
    int count = all.size();
    Prerequisite[] vertices = new Prerequisite[2 * count];
    int[] neededFrom = new int[2 * count];
    for (int vertex = 2 * count - 1; vertex > 0; vertex--) {
      FieldNode field = vertex < count ? null : all.get(vertex - count).field;
      vertices[vertex] =
          field == null
              ? new Prerequisite(vertices[2 * vertex], vertices[2 * vertex + 1])
              : new Prerequisite(field);
      neededFrom[vertex] = field == null ? Integer.MAX_VALUE : field.page();
    }
    List<Integer> sorted = graph.sorted();
    List<Plan.Computation> computations = new ArrayList<>();
    for (int i = sorted.size() - 1; i >= 0; i--) {
      int vertex = sorted.get(i);
      List<Prerequisite> inputs = new ArrayList<>();
      for (int input : graph.inputsOf(vertex)) {
        neededFrom[input] = Math.min(neededFrom[input], neededFrom[vertex]);
        inputs.add(vertices[input]);
      }
      if (vertex >= count) {
        Computed computed = all.get(vertex - count);
        computations.add(
            new Plan.Computation(
                computed.field, computed.macro, List.copyOf(inputs), neededFrom[vertex]));
      }
    }
    Collections.reverse(computations);
    return computations;
  }

  /** Follows waiting fields until one recurs, and names the ring from its first field. */
  private Diagnostic cycle(WaitGraph graph, Set<Integer> sorted) {
    int count = all.size();
    Map<Integer, Integer> trail = new LinkedHashMap<>();
    int vertex = firstWaiting(IntStream.range(count, 2 * count).toArray(), sorted);
    while (!trail.containsKey(vertex)) {
      trail.put(vertex, trail.size());
      vertex = firstWaiting(graph.inputsOf(vertex), sorted);
    }
    List<Integer> ring = List.copyOf(trail.keySet()).subList(trail.get(vertex), trail.size());
    int first = Collections.min(ring);
    List<String> names = new ArrayList<>();
    for (int i = 0, start = ring.indexOf(first); i <= ring.size(); i++) {
      FieldNode field = all.get(ring.get((start + i) % ring.size()) - count).field;
      names.add(field.fullOrShortName());
    }
    String message = "these computed fields wait for each other: " + String.join(" -> ", names);
    return all.get(first - count).field.definition().key().error("cycle", message);
  }

  private static int firstWaiting(int[] vertices, Set<Integer> sorted) {
    int at = 0;
    while (sorted.contains(vertices[at])) {
      at++;
    }
    return vertices[at];
  }
}
