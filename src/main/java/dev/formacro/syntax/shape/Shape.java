package dev.formacro.syntax.shape;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node's kind and its fields, without its span. */
public final class Shape {
  private static final ExpressionShapes EXPRESSIONS = new ExpressionShapes();
  private static final StatementShapes STATEMENTS = new StatementShapes();
  private static final ClauseShapes CLAUSES = new ClauseShapes();

  private final String kind;
  private final @Nullable Object[] namesAndValues;

  Shape(String kind, @Nullable Object... namesAndValues) {
    this.kind = kind;
    this.namesAndValues = namesAndValues;
  }

  public static Shape of(Node node) {
    if (node instanceof Expression expression) {
      return expression.accept(EXPRESSIONS);
    } else if (node instanceof Statement statement) {
      return statement.accept(STATEMENTS);
    } else if (node instanceof Clause clause) {
      return clause.accept(CLAUSES);
    }
    return new Shape("Script", "statements", ((Script) node).statements());
  }

  String kind() {
    return kind;
  }

  /** Returns a new map of the fields: nodes, lists, enums, text, numbers, flags and nulls. */
  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return fields;
  }

  public List<Node> children() {
    List<Node> children = new ArrayList<>();
    for (int i = 1; i < namesAndValues.length; i += 2) {
      if (namesAndValues[i] instanceof Node child) {
        children.add(child);
      } else if (namesAndValues[i] instanceof List<?> list) {
        for (Object element : list) {
          if (element instanceof Node child) {
            children.add(child);
          }
        }
      }
    }
    return Collections.unmodifiableList(children);
  }
}
