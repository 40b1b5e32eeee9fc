package dev.formacro.interpreter.resolve;

import dev.formacro.interpreter.runtime.StaticVariable;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each variable of one function, or of the top level, a slot in the frame. */
public final class Scope {
  /** A variable that an arrow function takes from the scope around it. */
  record Inherited(String name, int outerSlot, int slot) {}

  private static final int INHERITED_BYTES = 200;

  /** What {@code __FUNCTION__} is, as bytes. */
  final String functionName;

  final boolean returnsReference;
  final List<Inherited> inherited = new ArrayList<>();
  final Map<String, StaticVariable> statics = new LinkedHashMap<>();

  /** The slots of stand-ins that no node clears yet. */
  private final List<Integer> standIns = new ArrayList<>();

  private final Map<String, Integer> slots = new HashMap<>();
  private final List<Integer> spares = new ArrayList<>();

  /** The scope around an arrow function; otherwise null. */
  private final @Nullable Scope outer;

  private final Budget budget;

  private int sparesInUse;
  private int size;
  private int closureSlot = -1;

  Scope(String functionName, boolean returnsReference, @Nullable Scope outer, Budget budget) {
    this.budget = budget;
    this.functionName = functionName;
    this.returnsReference = returnsReference;
    this.outer = outer;
  }

  /** Adds a variable that is its own, whatever lies around it. */
  int declare(String name) {
    slots.put(name, size);
    return size++;
  }

  /** Returns a variable's slot, which its first use makes. */
  int slotOf(String name) {
    int slot = find(name);
    if (slot < 0) {
      slot = declare(name);
      if (outer != null) {
        budget.allocate(INHERITED_BYTES); // Nested arrow functions each take a copy.
        inherited.add(new Inherited(name, outer.slotOf(name), slot));
      }
    }
    return slot;
  }

  Map<String, Integer> slots() {
    return slots;
  }

  public int find(String name) {
    return slots.getOrDefault(name, -1);
  }

  /** Returns a slot that is free until the end of the statement. */
  int spare() {
    if (sparesInUse == spares.size()) {
      spares.add(size++);
    }
    return spares.get(sparesInUse++);
  }

  void startStatement() {
    sparesInUse = 0;
  }

  /**
   * Returns a slot that the expression or statement at hand is to clear. It is no spare one, as
   * that of a {@code foreach} is in use while other statements run.
   */
  int standIn() {
    standIns.add(size);
    return size++;
  }

  int standInCount() {
    return standIns.size();
  }

  /** Removes and returns the slots of the stand-ins after a number of earlier ones. */
  int[] takeStandIns(int earlier) {
    int[] taken = new int[standIns.size() - earlier];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = standIns.remove(earlier + i);
    }
    return taken;
  }

  /** Returns the slot in which a closure finds itself, making it if asked to; or -1. */
  int closureSlot(boolean make) {
    if (closureSlot < 0 && make) {
      closureSlot = size++;
    }
    return closureSlot;
  }

  int size() {
    return size;
  }
}
