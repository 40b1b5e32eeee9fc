package dev.formacro.syntax.shape;

import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rebuilds a tree from its leaves up, and shares every subtree in which nothing changed. */
public final class Replacement {
  private final Function<Node, Node> change;
  private int changes;

  public Replacement(Function<Node, Node> change) {
    this.change = change;
  }

  public Node apply(Node node) {
    int before = changes;
    Shape shape = Shape.of(node);
    Map<String, @Nullable Object> fields = shape.fields();
    fields.replaceAll((name, value) -> within(value));
    Node rebuilt =
        changes == before ? node : rebuild(node, shape.kind(), new Fields(shape.kind(), fields));
    Node result = Objects.requireNonNull(change.apply(rebuilt), "a replacement cannot be null");
    if (!result.equals(rebuilt)) {
      changes++;
    }
    return result;
  }

  private @Nullable Object within(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::within).toList();
    }
    return value instanceof Node child ? apply(child) : value;
  }

  private static Node rebuild(Node node, String kind, Fields fields) {
    if (node instanceof Script script) {
      return new Script(
          script.span(),
          fields.nodes("statements", Statement.class),
          script.comments(),
          script.source());
    }
    return Assembly.node(kind, node.span(), fields);
  }
}
