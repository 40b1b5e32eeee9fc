package dev.formacro.syntax.shape;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.print.Renderer;
import dev.formacro.text.TextPieces;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes a script from the data of its JSON form, node by node as the data is read. Each method
 * throws IllegalArgumentException with the path to what is wrong.
 */
public final class TreeBuilder {
  private static final Set<String> ROOT_FIELDS =
      Set.of("version", "kind", "span", "statements", "comments", "source");

  private final String source;

  /** Starts from the root's own fields; its statements and comments may be left out. */
  public TreeBuilder(Map<String, @Nullable Object> root) {
    if (!Long.valueOf(TreeData.VERSION).equals(root.get("version"))) {
      throw new IllegalArgumentException(
          "a tree needs \"version\": " + TreeData.VERSION + ", not " + root.get("version"));
    }
    this.source = new Fields("Script", root).textOrEmpty("source");
    if (!"Script".equals(root.get("kind"))) {
      throw new IllegalArgumentException("the root must be of the kind Script");
    }
    requireOnly(root, "Script", ROOT_FIELDS::contains);
  }

  /** Tells whether a path leads into a statement or a comment. */
  public static boolean isInPart(List<Object> path) {
    return path.size() > 1 && (path.get(0).equals("statements") || path.get(0).equals("comments"));
  }

  /** Returns the node or comment that a value stands for, or else the value. Members come first. */
  public @Nullable Object build(List<Object> path, @Nullable Object value) {
    try {
      if (path.size() == 2 && path.get(0).equals("comments") && path.get(1) instanceof Integer) {
        Map<String, @Nullable Object> comment = entries(value);
        return new Comment(span(comment), new Fields("a comment", comment).text("text"));
      }
      return value instanceof Map && path.get(0).equals("statements") && !path.contains("span")
          ? node(entries(value))
          : value;
    } catch (IllegalArgumentException e) {
      String where = String.join(".", path.stream().map(String::valueOf).toList());
      throw new IllegalArgumentException("at " + where + ": " + e.getMessage(), e);
    }
  }

  /** Returns the script of a root whose values have all been {@linkplain #build built}. */
  public Script script(Map<String, @Nullable Object> root) {
    Fields fields = new Fields("Script", root);
    List<Statement> statements = fields.nodes("statements", Statement.class);
    List<?> comments = root.containsKey("comments") ? fields.list("comments") : List.of();
    return new Script(
        span(root), statements, comments.stream().map(Comment.class::cast).toList(), source);
  }

  private Node node(Map<String, @Nullable Object> data) {
    String kind = new Fields("a node", data).text("kind");
    Span span = span(data);
    data.remove("kind");
    data.remove("span");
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
  public static void requireMacro(Script script, Limits limits) {
    if (height(script) > limits.nesting()) {
      throw new IllegalArgumentException(
          "the tree nests deeper than the limit of " + limits.nesting());
    }
    try {
      TextPieces printed = new TextPieces();
      Renderer.print(Script.of(script.statements()), "", 120, printed);
      Parser.parse(printed.toString(), limits.withSource(Integer.MAX_VALUE));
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
