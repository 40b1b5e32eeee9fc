package dev.formacro.syntax.shape;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.parse.SourceBytes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A script as the maps, lists and scalars of its JSON form, and back. */
public final class TreeData {
  private static final long VERSION = 1;
  private static final Set<String> ROOT_FIELDS =
      Set.of("version", "kind", "span", "statements", "comments", "source");

  private final String source;

  /** The way from the root to what is being read, for messages. */
  private final Deque<String> path = new ArrayDeque<>();

  private TreeData(String source) {
    this.source = source;
  }

  public static Map<String, @Nullable Object> of(Script script) {
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("version", VERSION);
    data.putAll(nodeData(script));
    data.put("comments", script.comments().stream().map(TreeData::commentData).toList());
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
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(valueData(element));
      }
      return elements;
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

  /** Reads a script, or throws IllegalArgumentException with the path to what is wrong. */
  public static Script read(Map<String, @Nullable Object> data, Limits limits) {
    if (!Long.valueOf(VERSION).equals(data.get("version"))) {
      throw new IllegalArgumentException(
          "a tree needs \"version\": " + VERSION + ", not " + data.get("version"));
    }
    TreeData reader = new TreeData(new Fields("Script", data).textOrEmpty("source"));
    Script script;
    try {
      script = reader.script(data);
    } catch (IllegalArgumentException e) {
      String where = reader.path.isEmpty() ? "" : "at " + String.join(".", reader.path) + ": ";
      throw new IllegalArgumentException(where + e.getMessage(), e);
    }
    requireMacro(script, limits);
    return script;
  }

  private Script script(Map<String, @Nullable Object> data) {
    if (!"Script".equals(data.get("kind"))) {
      throw new IllegalArgumentException("the root must be of the kind Script");
    }
    requireOnly(data, "Script", ROOT_FIELDS::contains);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("statements", value("statements", data.get("statements")));
    List<Statement> statements = new Fields("Script", values).nodes("statements", Statement.class);
    List<Comment> comments = new ArrayList<>();
    for (Object element :
        data.containsKey("comments") ? new Fields("Script", data).list("comments") : List.of()) {
      path.addLast("comments." + comments.size());
      Map<String, @Nullable Object> comment = entries(element);
      comments.add(new Comment(span(comment), new Fields("a comment", comment).text("text")));
      path.removeLast();
    }
    return new Script(span(data), statements, comments, source);
  }

  private @Nullable Object value(String step, @Nullable Object data) {
    path.addLast(step);
    Object value = data instanceof Map ? node(entries(data)) : data;
    if (data instanceof List<?> list) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(value(String.valueOf(elements.size()), element));
      }
      value = elements;
    }
    path.removeLast();
    return value;
  }

  private Node node(Map<String, @Nullable Object> data) {
    String kind = new Fields("a node", data).text("kind");
    Span span = span(data);
    data.keySet().removeAll(Set.of("kind", "span"));
    for (Map.Entry<String, @Nullable Object> field : data.entrySet()) {
      field.setValue(value(field.getKey(), field.getValue()));
    }
    Node node = Assembly.node(kind, span, new Fields(kind, data));
    Set<String> known = Shape.of(node).fields().keySet();
    requireOnly(
        data,
        kind,
        name -> known.contains(name.equals("text") && known.contains("bytes") ? "bytes" : name));
    return node;
  }

  private Span span(Map<String, @Nullable Object> data) {
    if (!data.containsKey("span")) {
      return Span.NONE;
    }
    long most = source.isEmpty() ? Integer.MAX_VALUE : source.length();
    if (data.get("span") instanceof List<?> pair
        && pair.size() == 2
        && pair.get(0) instanceof Long start
        && pair.get(1) instanceof Long end
        && 0 <= start
        && start <= end
        && end <= most) {
      return new Span(start.intValue(), end.intValue());
    }
    throw new IllegalArgumentException("a span is [start, end], within the source");
  }

  private static Map<String, @Nullable Object> entries(@Nullable Object data) {
    if (!(data instanceof Map<?, ?> map)) {
      throw new IllegalArgumentException("this must be an object");
    }
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    map.forEach((name, value) -> entries.put(String.valueOf(name), value));
    return entries;
  }

  private static void requireOnly(
      Map<String, @Nullable Object> data, String kind, Predicate<String> isKnown) {
    for (String name : data.keySet()) {
      if (!isKnown.test(name)) {
        throw new IllegalArgumentException(kind + " has no field '" + name + "'");
      }
    }
  }

  /** Has the parser judge the tree, so that its rules are written down only once. */
  private static void requireMacro(Script script, Limits limits) {
    if (height(script) > limits.nesting()) {
      throw new IllegalArgumentException(
          "the tree nests deeper than the limit of " + limits.nesting());
    }
    try {
      String printed = Printer.DEFAULT.withIndent(" ").print(Script.of(script.statements()));
      Parser.parse(printed, limits.withSource(Integer.MAX_VALUE));
    } catch (MacroException e) {
      throw new IllegalArgumentException(
          "the tree is not a macro: " + e.diagnostic().message() + "\n" + e.excerpt(), e);
    }
  }

  private static int height(Node node) {
    boolean holdsStatements =
        node instanceof Script || node instanceof Statement.Block || node instanceof Clause.Case;
    int height = 0;
    for (Node child : node.children()) {
      boolean isLevel =
          child instanceof Statement.Block ? holdsStatements : !(child instanceof Clause);
      height = Math.max(height, height(child) + (isLevel ? 1 : 0));
    }
    return height;
  }
}
