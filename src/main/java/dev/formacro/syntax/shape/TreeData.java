package dev.formacro.syntax.shape;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.parse.SourceBytes;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A script as the maps, lists and scalars of its JSON form. They are several times as large as the
 * tree, so each element of a list is made only when it is asked for, and is not kept.
 */
public final class TreeData {
  static final long VERSION = 1;

  private TreeData() {}

  public static Map<String, @Nullable Object> of(Script script) {
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("version", VERSION);
    data.putAll(nodeData(script));
    data.put("comments", view(script.comments(), TreeData::commentData));
    data.put("source", script.source());
    return data;
  }

  private static Map<String, @Nullable Object> nodeData(Node node) {
    Shape shape = Shape.of(node);
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("kind", shape.kind());
    data.put("span", spanData(node.span()));
    for (Map.Entry<String, @Nullable Object> field : shape.fields().entrySet()) {
      String text =
          field.getKey().equals("bytes")
              ? SourceBytes.text(String.valueOf(field.getValue()))
              : null;
      data.put(
          text != null ? "text" : field.getKey(),
          text != null ? text : valueData(field.getValue()));
    }
    return data;
  }

  private static @Nullable Object valueData(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return view(list, TreeData::valueData);
    }
    return value instanceof Node node
        ? nodeData(node)
        : value instanceof Enum<?> choice ? choice.name() : value;
  }

  private static Map<String, Object> commentData(Comment comment) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("span", spanData(comment.span()));
    data.put("text", comment.text());
    return data;
  }

  private static List<Integer> spanData(Span span) {
    return List.of(span.start(), span.end());
  }

  private static <T> List<@Nullable Object> view(
      List<T> list, Function<T, @Nullable Object> toData) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return toData.apply(list.get(index));
      }

      @Override
      public int size() {
        return list.size();
      }
    };
  }
}
