package dev.formacro.syntax.shape;

import dev.formacro.syntax.Node;
import dev.formacro.syntax.parse.Quoting;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows what a tree means, a node to a line, and nothing of how or where it was written. */
public final class Dump {
  private static final Set<String> LAYOUT =
      Set.of("spelling", "opening", "closing", "style", "longSyntax", "colonSyntax");

  private final StringBuilder out = new StringBuilder();

  private Dump() {}

  public static String of(Node node) {
    Dump dump = new Dump();
    dump.write("", node, 0);
    return dump.out.toString();
  }

  private void write(String role, Node node, int depth) {
    Shape shape = Shape.of(node);
    Map<String, @Nullable Object> fields = shape.fields();
    out.append("  ".repeat(depth)).append(role).append(shape.kind());
    fields.forEach(this::attribute);
    out.append('\n');
    fields.forEach(
        (name, value) -> {
          if (value instanceof Node child) {
            write(name + ": ", child, depth + 1);
          } else if (value instanceof List<?> list) {
            for (Object element : list) {
              if (element instanceof Node child) {
                write(fields.size() == 1 ? "" : name + ": ", child, depth + 1);
              }
            }
          }
        });
  }

  private void attribute(String name, @Nullable Object value) {
    if (value == null || value instanceof Node || LAYOUT.contains(name)) {
      return;
    }
    if (value instanceof List<?> list) {
      list.forEach(element -> attribute(name, element));
    } else if (value instanceof Boolean flag && !name.equals("value")) {
      out.append(flag ? " " + name : "");
    } else if (name.equals("bytes")) {
      out.append(" \"").append(Quoting.escape(value.toString())).append('"');
    } else {
      out.append(' ').append(value);
    }
  }
}
