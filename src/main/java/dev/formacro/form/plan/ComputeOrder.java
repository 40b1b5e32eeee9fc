package dev.formacro.form.plan;

import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.definition.FieldType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Orders the computed fields. A field must wait for those that it names. It also waits for those
 * that it may read without naming them, unless they wait for it.
 */
final class ComputeOrder {
  private static final class Vertex {
    final int index;
    final FieldNode field;
    final FormMacro macro;
    final FieldUses uses;
    final Set<Vertex> inputs = new LinkedHashSet<>();
    final List<Vertex> dependents = new ArrayList<>();

    /** The fieldsets and rows that it reads as a whole or by a computed key. */
    final Set<FieldNode> browsed = new LinkedHashSet<>();

    int waiting;
    int neededFrom;

    Vertex(int index, FieldNode field, FormMacro macro, FieldUses uses) {
      this.index = index;
      this.field = field;
      this.macro = macro;
      this.uses = uses;
      this.neededFrom = field.page();
    }

    void waitFor(Vertex input) {
      if (input.index != index && inputs.add(input)) {
        input.dependents.add(this);
      }
    }
  }

  private final FieldNode root;
  private final Map<FieldNode, Vertex> byField = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();

  ComputeOrder(FieldNode root) {
    this.root = root;
  }

  /** Adds the form's next computed field. */
  void add(FieldNode field, FormMacro macro, FieldUses uses) {
    Vertex vertex = new Vertex(vertices.size(), field, macro, uses);
    vertices.add(vertex);
    byField.put(field, vertex);
  }

  /** Returns the fields in their order, and adds a problem if there is a cycle. */
  List<Plan.Computation> computations(List<Diagnostic> problems) {
    for (Vertex vertex : vertices) {
      vertex.uses.all().stream()
          .filter(use -> use.kind().reads())
          .forEach(use -> link(vertex, use));
    }
    if (sorted().size() < vertices.size()) {
      problems.add(cycle());
      return List.of();
    }
    linkToEarlierFields();
    vertices.forEach(vertex -> linkToBrowsed(vertex, false));
    vertices.forEach(vertex -> linkToBrowsed(vertex, true));
    List<Vertex> order = sorted();
    for (int i = order.size() - 1; i >= 0; i--) {
      Vertex vertex = order.get(i);
      vertex.inputs.forEach(
          input -> input.neededFrom = Math.min(input.neededFrom, vertex.neededFrom));
    }
    return order.stream().map(ComputeOrder::computation).toList();
  }

  private static Plan.Computation computation(Vertex vertex) {
    List<FieldNode> inputs = vertex.inputs.stream().map(input -> input.field).toList();
    return new Plan.Computation(vertex.field, vertex.macro, inputs, vertex.neededFrom);
  }

  private void link(Vertex reader, FieldUse use) {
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
    Vertex named = byField.get(field);
    if (named != null) {
      reader.waitFor(named);
    } else if (field.type().hasFields()
        && (at < keys.size() || use.kind() != FieldUse.Kind.PROBE)) {
      reader.browsed.add(field);
    }
  }

  /** Makes each reader of all values wait for the fields before it. */
  private void linkToEarlierFields() {
    // Waiting for the previous such reader covers all that it waits for, so links stay few.
    int covered = 0;
    for (Vertex vertex : vertices) {
      if (vertex.browsed.remove(root)) {
        Set<Vertex> blocked = withDependents(vertex);
        boolean free = blocked.stream().allMatch(other -> other.index >= vertex.index);
        vertices.subList(free ? covered : 0, vertex.index).stream()
            .filter(earlier -> !blocked.contains(earlier))
            .forEach(vertex::waitFor);
        covered = free ? vertex.index : covered;
      }
    }
  }

  /** Within the fieldset that a macro browses, the form's order holds. */
  private void linkToBrowsed(Vertex reader, boolean later) {
    for (FieldNode fieldset : reader.browsed) {
      if (later && reader.field.isWithin(fieldset)) {
        continue;
      }
      Set<Vertex> blocked = withDependents(reader);
      for (FieldNode field : fieldset.subtree()) {
        Vertex input = byField.get(field);
        if (input != null && (input.index > reader.index) == later && !blocked.contains(input)) {
          reader.waitFor(input);
        }
      }
    }
  }

  private static Set<Vertex> withDependents(Vertex start) {
    Set<Vertex> found = new HashSet<>(List.of(start));
    Deque<Vertex> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      for (Vertex dependent : open.pop().dependents) {
        if (found.add(dependent)) {
          open.push(dependent);
        }
      }
    }
    return found;
  }

  /** Returns all that can be ordered; the others are left waiting. */
  private List<Vertex> sorted() {
    PriorityQueue<Vertex> ready =
        new PriorityQueue<>(Comparator.comparingInt(vertex -> vertex.index));
    for (Vertex vertex : vertices) {
      vertex.waiting = vertex.inputs.size();
      if (vertex.waiting == 0) {
        ready.add(vertex);
      }
    }
    List<Vertex> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      Vertex vertex = ready.remove();
      order.add(vertex);
      for (Vertex dependent : vertex.dependents) {
        if (--dependent.waiting == 0) {
          ready.add(dependent);
        }
      }
    }
    return order;
  }

  /** Follows waiting fields until one recurs, and names the ring from its first field. */
  private Diagnostic cycle() {
    Map<Vertex, Integer> trail = new LinkedHashMap<>();
    Vertex vertex = firstWaiting(vertices);
    while (!trail.containsKey(vertex)) {
      trail.put(vertex, trail.size());
      vertex = firstWaiting(List.copyOf(vertex.inputs));
    }
    List<Vertex> ring = List.copyOf(trail.keySet()).subList(trail.get(vertex), trail.size());
    Vertex first = ring.stream().min(Comparator.comparingInt(each -> each.index)).orElseThrow();
    List<String> names = new ArrayList<>();
    for (int i = 0, start = ring.indexOf(first); i <= ring.size(); i++) {
      names.add(ring.get((start + i) % ring.size()).field.name());
    }
    String message = "these computed fields wait for each other: " + String.join(" -> ", names);
    return first.field.definition().key().error("cycle", message);
  }

  private static Vertex firstWaiting(List<Vertex> among) {
    return among.stream().filter(vertex -> vertex.waiting > 0).findFirst().orElseThrow();
  }
}
