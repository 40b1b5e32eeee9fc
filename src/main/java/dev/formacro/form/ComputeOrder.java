package dev.formacro.form;

import dev.formacro.check.uses.FieldUse;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.check.uses.Key;
import dev.formacro.diagnostic.Diagnostic;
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
  private static final class Node {
    final int index;
    final Slot slot;
    final FormMacro macro;
    final FieldUses uses;
    final Set<Node> inputs = new LinkedHashSet<>();
    final List<Node> dependents = new ArrayList<>();

    /** The fieldsets and rows that it reads as a whole or by a computed key. */
    final Set<Slot> browsed = new LinkedHashSet<>();

    int waiting;
    int neededFrom;

    Node(int index, Slot slot, FormMacro macro, FieldUses uses) {
      this.index = index;
      this.slot = slot;
      this.macro = macro;
      this.uses = uses;
      this.neededFrom = slot.page;
    }

    void waitFor(Node input) {
      if (input.index != index && inputs.add(input)) {
        input.dependents.add(this);
      }
    }
  }

  private final Slot root;
  private final Map<Slot, Node> bySlot = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();

  ComputeOrder(Slot root) {
    this.root = root;
  }

  /** Adds the form's next computed field. */
  void add(Slot slot, FormMacro macro, FieldUses uses) {
    Node node = new Node(nodes.size(), slot, macro, uses);
    nodes.add(node);
    bySlot.put(slot, node);
  }

  /** Returns the fields in their order, and adds a problem if there is a cycle. */
  List<Plan.Computation> computations(List<Diagnostic> problems) {
    for (Node node : nodes) {
      node.uses.all().stream().filter(use -> use.kind().reads()).forEach(use -> link(node, use));
    }
    if (sorted().size() < nodes.size()) {
      problems.add(cycle());
      return List.of();
    }
    linkToEarlierFields();
    nodes.forEach(node -> linkToBrowsed(node, false));
    nodes.forEach(node -> linkToBrowsed(node, true));
    List<Node> order = sorted();
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      node.inputs.forEach(input -> input.neededFrom = Math.min(input.neededFrom, node.neededFrom));
    }
    return order.stream().map(ComputeOrder::computation).toList();
  }

  private static Plan.Computation computation(Node node) {
    List<Slot> inputs = node.inputs.stream().map(input -> input.slot).toList();
    return new Plan.Computation(node.slot, node.macro, inputs, node.neededFrom);
  }

  private void link(Node reader, FieldUse use) {
    List<Key> keys = use.keys();
    Slot slot = root;
    int at = 0;
    while (slot.type.hasFields() && at < keys.size() && keys.get(at).isLiteral()) {
      slot = slot.children.get(keys.get(at).name());
      if (slot == null) {
        return;
      }
      at += slot.type == FieldType.ROWS ? 2 : 1;
    }
    Node named = bySlot.get(slot);
    if (named != null) {
      reader.waitFor(named);
    } else if (slot.type.hasFields() && (at < keys.size() || use.kind() != FieldUse.Kind.PROBE)) {
      reader.browsed.add(slot);
    }
  }

  /** Makes each reader of all values wait for the fields before it. */
  private void linkToEarlierFields() {
    // Waiting for the previous such reader covers all that it waits for, so links stay few.
    int covered = 0;
    for (Node node : nodes) {
      if (node.browsed.remove(root)) {
        Set<Node> blocked = withDependents(node);
        boolean free = blocked.stream().allMatch(other -> other.index >= node.index);
        nodes.subList(free ? covered : 0, node.index).stream()
            .filter(earlier -> !blocked.contains(earlier))
            .forEach(node::waitFor);
        covered = free ? node.index : covered;
      }
    }
  }

  /** Within the fieldset that a macro browses, the form's order holds. */
  private void linkToBrowsed(Node reader, boolean later) {
    for (Slot fieldset : reader.browsed) {
      if (later && reader.slot.isWithin(fieldset)) {
        continue;
      }
      Set<Node> blocked = withDependents(reader);
      for (Slot slot : fieldset.subtree()) {
        Node input = bySlot.get(slot);
        if (input != null && (input.index > reader.index) == later && !blocked.contains(input)) {
          reader.waitFor(input);
        }
      }
    }
  }

  private static Set<Node> withDependents(Node start) {
    Set<Node> found = new HashSet<>(List.of(start));
    Deque<Node> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      for (Node dependent : open.pop().dependents) {
        if (found.add(dependent)) {
          open.push(dependent);
        }
      }
    }
    return found;
  }

  /** Returns all that can be ordered; the others are left waiting. */
  private List<Node> sorted() {
    PriorityQueue<Node> ready = new PriorityQueue<>(Comparator.comparingInt(node -> node.index));
    for (Node node : nodes) {
      node.waiting = node.inputs.size();
      if (node.waiting == 0) {
        ready.add(node);
      }
    }
    List<Node> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      Node node = ready.remove();
      order.add(node);
      for (Node dependent : node.dependents) {
        if (--dependent.waiting == 0) {
          ready.add(dependent);
        }
      }
    }
    return order;
  }

  /** Follows waiting fields until one recurs, and names the ring from its first field. */
  private Diagnostic cycle() {
    Map<Node, Integer> trail = new LinkedHashMap<>();
    Node node = firstWaiting(nodes);
    while (!trail.containsKey(node)) {
      trail.put(node, trail.size());
      node = firstWaiting(List.copyOf(node.inputs));
    }
    List<Node> ring = List.copyOf(trail.keySet()).subList(trail.get(node), trail.size());
    Node first = ring.stream().min(Comparator.comparingInt(each -> each.index)).orElseThrow();
    List<String> names = new ArrayList<>();
    for (int i = 0, start = ring.indexOf(first); i <= ring.size(); i++) {
      names.add(ring.get((start + i) % ring.size()).slot.name());
    }
    String message = "these computed fields wait for each other: " + String.join(" -> ", names);
    return first.slot.field.key.error("cycle", message);
  }

  private static Node firstWaiting(List<Node> among) {
    return among.stream().filter(node -> node.waiting > 0).findFirst().orElseThrow();
  }
}
