package dev.formacro.syntax;

import dev.formacro.syntax.shape.Dump;
import dev.formacro.syntax.shape.Replacement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Walks, searches, changes and shows syntax trees. */
public final class Trees {
  private Trees() {}

  /** Visits a node and all below it, parents first and in source order, as the visitor directs. */
  public static void walk(Node root, Function<Cursor, Walk> visitor) {
    Deque<Cursor> pending = new ArrayDeque<>();
    pending.push(new Cursor(root, null));
    while (!pending.isEmpty()) {
      Cursor cursor = pending.pop();
      Walk next = visitor.apply(cursor);
      if (next == Walk.STOP) {
        return;
      }
      List<Node> children = next == Walk.SKIP ? List.of() : cursor.node().children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(new Cursor(children.get(i), cursor));
      }
    }
  }

  /** Returns the nodes of a type, the root included, in the order of {@link #walk}. */
  public static <T extends Node> List<T> find(Node root, Class<T> type) {
    return find(root, type, node -> true);
  }

  /** Returns the nodes of a type that pass a test, in the order of {@link #walk}. */
  public static <T extends Node> List<T> find(Node root, Class<T> type, Predicate<? super T> test) {
    List<T> found = new ArrayList<>();
    walk(
        root,
        cursor -> {
          if (type.isInstance(cursor.node()) && test.test(type.cast(cursor.node()))) {
            found.add(type.cast(cursor.node()));
          }
          return Walk.CONTINUE;
        });
    return List.copyOf(found);
  }

  /**
   * Returns a tree in which each node of a type is replaced by what a function gives for it.
   * Children come before their parent, and a replacement is not searched again. Spans still point
   * into the old source: print and parse the result for new ones.
   *
   * @throws IllegalArgumentException if a replacement cannot stand in its place
   */
  public static <T extends Node> Node replace(
      Node root, Class<T> type, Function<? super T, ? extends Node> change) {
    return new Replacement(node -> type.isInstance(node) ? change.apply(type.cast(node)) : node)
        .apply(root);
  }

  /** Replaces nodes in a whole script, as {@link #replace(Node, Class, Function)} does. */
  public static <T extends Node> Script replace(
      Script root, Class<T> type, Function<? super T, ? extends Node> change) {
    if (replace((Node) root, type, change) instanceof Script script) {
      return script;
    }
    throw new IllegalArgumentException("only a script can replace a script");
  }

  /**
   * Returns a tree as indented lines, for people to read. Positions, comments and layout are left
   * out, so that two ways to write the same code have the same dump. Once 16 MiB have gone into
   * indentation, a deep line starts with its level in brackets instead.
   */
  public static String dump(Node root) {
    return Dump.of(root);
  }
}
