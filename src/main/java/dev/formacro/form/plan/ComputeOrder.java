package dev.formacro.form.plan;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.flow.FormPart;
import dev.formacro.check.flow.PossibleReads;
import dev.formacro.check.flow.ReadFinder;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.definition.Problems;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.syntax.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Orders the computed fields. A field must wait for those that it names directly. It also waits for
 * the others that it may read, unless they wait for it.
 */
final class ComputeOrder {
  private final FormBudget budget;
  private final ReadFinder finder;
  private final List<FieldNode> all;
  private final Map<FieldNode, FormMacro> macros = new HashMap<>();
  private final Map<FieldNode, PossibleReads> reads = new HashMap<>();

  ComputeOrder(FieldNode root, Registry registry, FormBudget budget) {
    ComputedFields computed = ComputedFields.of(root);
    this.budget = budget;
    this.finder = new ReadFinder(computed.root(), registry);
    this.all = computed.all();
  }

  /** Takes the macro of a computed field. One that does not compile is never added. */
  void add(FieldNode field, FormMacro macro, Script script) {
    macros.put(field, macro);
    reads.put(field, finder.find(script));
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
    grant(Wish.all(all.stream().map(this::readsOf).toList()), graph);
    return computations(graph);
  }

  private WaitGraph graphOfNames() {
    WaitGraph graph =
        new WaitGraph(all.size(), (field, bytes) -> budget.pay(bytes, place(all.get(field))));
    for (int reader = 0; reader < all.size(); reader++) {
      for (FormPart input : readsOf(all.get(reader)).direct()) {
        if (input.first() != reader) {
          graph.waitFor(reader, input.first(), input.end());
        }
      }
    }
    return graph;
  }

  private PossibleReads readsOf(FieldNode field) {
    PossibleReads found = reads.get(field);
    return found == null ? PossibleReads.none() : found;
  }

  private static FormBudget.Place place(FieldNode field) {
    return Objects.requireNonNull(field.definition().compute());
  }

  /**
   * A wish can close a cycle only within a component of the graph that has all wishes granted. So
   * the search for the fields that stand in its way keeps to that, and in most forms ends at once.
   */
  private void grant(List<Wish> wishes, WaitGraph graph) {
    WaitGraph allGranted = graphOfNames();
    wishes.forEach(wish -> allGranted.waitFor(wish.reader(), wish.from(), wish.to()));
    int[] components = allGranted.components();
    BitSet blocked = new BitSet();
    int reader = -1;
    for (Wish wish : wishes) {
      // What a field waits for changes nothing of what waits for it.
      if (wish.reader() != reader) {
        reader = wish.reader();
        blocked = graph.withDependents(reader, components);
      }
      for (int from = blocked.nextClearBit(wish.from()); from < wish.to(); ) {
        int next = blocked.nextSetBit(from);
        int to = next < 0 ? wish.to() : Math.min(wish.to(), next);
        graph.waitFor(wish.reader(), from, to);
        from = blocked.nextClearBit(to);
      }
    }
  }

  private List<Plan.Computation> computations(WaitGraph graph) {
    int count = all.size();
    Prerequisite[] vertices = new Prerequisite[2 * count];
    int[] neededFrom = new int[2 * count];
    for (int vertex = 2 * count - 1; vertex > 0; vertex--) {
      FieldNode field = vertex < count ? null : all.get(vertex - count);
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
      FieldNode field = vertices[vertex].field();
      FormMacro macro = macros.get(field);
      if (field != null && macro != null) {
        computations.add(
            new Plan.Computation(field, macro, List.copyOf(inputs), neededFrom[vertex]));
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
      FieldNode field = all.get(ring.get((start + i) % ring.size()) - count);
      names.add(field.fullOrShortName());
    }
    String message = "these computed fields wait for each other: " + String.join(" -> ", names);
    return all.get(first - count).definition().key().error("cycle", message);
  }

  private static int firstWaiting(int[] vertices, Set<Integer> sorted) {
    int at = 0;
    while (sorted.contains(vertices[at])) {
      at++;
    }
    return vertices[at];
  }
}
