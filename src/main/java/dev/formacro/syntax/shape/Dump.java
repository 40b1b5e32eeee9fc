package dev.formacro.syntax.shape;

import dev.formacro.syntax.Node;
import dev.formacro.syntax.parse.Quoting;
import dev.formacro.text.Margins;
import dev.formacro.text.TextPieces;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows what a tree means, a node to a line, and nothing of how or where it was written. */
public final class Dump {
  private static final Set<String> LAYOUT =
      Set.of("spelling", "opening", "closing", "style", "longSyntax", "colonSyntax");

  private final Consumer<String> out;
  private final Margins margins = new Margins();
  private final StringBuilder line = new StringBuilder();

  private Dump(Consumer<String> out) {
    this.out = out;
  }

  public static String of(Node node) {
    TextPieces text = new TextPieces();
    write(node, text);
    return text.toString();
  }

  /** Hands over the dump line by line. */
  public static void write(Node node, Consumer<String> out) {
    new Dump(out).write("", node, 0);
  }

  private void write(String role, Node node, int depth) {
    Shape shape = Shape.of(node);
    Map<String, @Nullable Object> fields = shape.fields();
    line.setLength(0);
    line.append(margins.allows(depth) ? margins.take(depth) : "[" + depth + "] ");
    line.append(role).append(shape.kind());
    fields.forEach(this::attribute);
    out.accept(line.append('\n').toString());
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
      line.append(flag ? " " + name : "");
    } else if (name.equals("bytes")) {
      line.append(" \"").append(Quoting.escape(value.toString())).append('"');
    } else {
      line.append(' ').append(value);
    }
  }
}
