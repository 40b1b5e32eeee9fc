package dev.formacro.form.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Which of a form's computed fields wait for which. Fields are numbered in the form's order.
 *
 * <p>The vertices form a segment tree. Of n fields, field i is the vertex n + i, and each vertex v
 * from 1 to n - 1 is a run of fields, which waits for its halves 2v and 2v + 1. So waiting for any
 * range of fields takes a logarithmic number of links.
 */
final class WaitGraph {
  private static final int LINK_BYTES = 16;

  /** A search holds no memory, but its time has to be bounded too. */
  private static final int LINKS_SEARCHED_FOR_A_BYTE = 4;

  /** The vertices at the other ends of one vertex's links. */
  private static final class Links {
    int[] ends = new int[2];
    int count;

    void add(int end) {
      if (count == ends.length) {
        ends = Arrays.copyOf(ends, 2 * count);
      }
      ends[count++] = end;
    }
  }

  /** Pays bytes for the work on a field. */
  interface Payer {
    void pay(int field, long bytes);
  }

  private final int fields;
  private final Payer payer;
  private final Links[] inputs;
  private final Links[] dependents;

  /** For each vertex, the number of the last search that reached it. */
  private final int[] reachedIn;

  private final int[] stack;
  private int searches;

  WaitGraph(int fields, Payer payer) {
    this.fields = fields;
    this.payer = payer;
    this.inputs = new Links[2 * fields];
    this.dependents = new Links[2 * fields];
    this.reachedIn = new int[2 * fields];
    this.stack = new int[2 * fields];
    for (int vertex = 0; vertex < 2 * fields; vertex++) {
      inputs[vertex] = new Links();
      dependents[vertex] = new Links();
    }
    for (int half = 2; half < 2 * fields; half++) {
      link(half / 2, half);
    }
  }

  /** Makes a field wait for those from one number up to, but without, another. */
  void waitFor(int field, int from, int to) {
    int before = inputs[fields + field].count;
    for (int left = fields + from, right = fields + to; left < right; left /= 2, right /= 2) {
      if (left % 2 == 1) {
        link(fields + field, left++);
      }
      if (right % 2 == 1) {
        link(fields + field, --right);
      }
    }
    payer.pay(field, (long) LINK_BYTES * (inputs[fields + field].count - before));
  }

  private void link(int waiter, int input) {
    inputs[waiter].add(input);
    dependents[input].add(waiter);
  }

  /** Returns the vertices that a vertex waits for, in the order in which they were linked. */
  int[] inputsOf(int vertex) {
    return Arrays.copyOf(inputs[vertex].ends, inputs[vertex].count);
  }

  /**
   * Returns the vertices, each after its inputs and otherwise in the form's order. Those that wait
   * for a cycle are missing.
   */
  List<Integer> sorted() {
    int[] waiting = new int[2 * fields];
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (int vertex = 1; vertex < 2 * fields; vertex++) {
      waiting[vertex] = inputs[vertex].count;
      if (waiting[vertex] == 0) {
        ready.add(vertex);
      }
    }
    List<Integer> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      int vertex = ready.remove();
      order.add(vertex);
      for (int i = 0; i < dependents[vertex].count; i++) {
        if (--waiting[dependents[vertex].ends[i]] == 0) {
          ready.add(dependents[vertex].ends[i]);
        }
      }
    }
    return order;
  }

  /**
   * Numbers the strongly connected components, by Kosaraju's method: two vertices have the same
   * number if each waits for the other.
   */
  int[] components() {
    int[] component = new int[2 * fields];
    int[] finished = byFinishingTime();
    for (int i = finished.length - 1; i >= 0; i--) {
      int top = 0;
      if (component[finished[i]] == 0) {
        component[finished[i]] = i + 1;
        stack[top++] = finished[i];
      }
      while (top > 0) {
        Links next = dependents[stack[--top]];
        for (int j = 0; j < next.count; j++) {
          if (component[next.ends[j]] == 0) {
            component[next.ends[j]] = i + 1;
            stack[top++] = next.ends[j];
          }
        }
      }
    }
    return component;
  }

  /** Goes depth first through the inputs. It does not recurse, as a chain may be long. */
  private int[] byFinishingTime() {
    int[] finished = new int[2 * fields];
    int[] followed = new int[2 * fields];
    int count = 0;
    searches++;
    for (int start = 0; start < 2 * fields; start++) {
      int top = pushIfNew(start, 0);
      while (top > 0) {
        int vertex = stack[top - 1];
        if (followed[vertex] < inputs[vertex].count) {
          top = pushIfNew(inputs[vertex].ends[followed[vertex]++], top);
        } else {
          finished[count++] = stack[--top];
        }
      }
    }
    return finished;
  }

  /** Returns a field and those that wait for it, by way of vertices in its own component. */
  BitSet withDependents(int field, int[] component) {
    BitSet found = new BitSet();
    long searched = 0;
    searches++;
    for (int top = pushIfNew(fields + field, 0); top > 0; ) {
      int vertex = stack[--top];
      if (vertex >= fields) {
        found.set(vertex - fields);
      }
      Links next = dependents[vertex];
      searched += next.count;
      for (int i = 0; i < next.count; i++) {
        if (component[next.ends[i]] == component[vertex]) {
          top = pushIfNew(next.ends[i], top);
        }
      }
    }
    payer.pay(field, searched / LINKS_SEARCHED_FOR_A_BYTE);
    return found;
  }

  /** Returns the new height of the stack. */
  private int pushIfNew(int vertex, int top) {
    if (reachedIn[vertex] == searches) {
      return top;
    }
    reachedIn[vertex] = searches;
    stack[top] = vertex;
    return top + 1;
  }
}
