package dev.formacro.form.submission;

import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name in a flat post, as PHP writes it ({@code lines[0][price]}), as Spring and Jakarta do
 * ({@code lines[0].price}), or as a path ({@code lines.0.price}).
 *
 * @param field the top-level field that it starts with
 * @param keys those after that field; an empty one stands for {@code []}. There are none if the
 *     name cannot be split
 */
record PostedName(String text, FieldNode field, List<String> keys, Target target) {
  /** What a name leads to. */
  enum Target {
    /** A field, a fieldset or a row of the form. */
    FIELD,
    /** A key that a fieldset or a row lacks. */
    EXTRA_KEY,
    /** Nothing: it only starts like a field's name, as {@code email.confirm} does. */
    NOTHING,
    /** Its brackets, dots or row indexes are unsound. */
    MALFORMED
  }

  /** Returns the top-level field that a name goes on from, or null if there is none. */
  static @Nullable FieldNode fieldOf(String text, FieldNode root) {
    int end = keyEnd(text, 0);
    return end == text.length() ? null : root.children().get(text.substring(0, end));
  }

  static PostedName parse(String text, FieldNode field, Budget budget) {
    budget.scan(text.length());
    List<String> keys = new ArrayList<>();
    for (int at = field.key().length(); at < text.length(); ) {
      boolean inBrackets = text.charAt(at) == '[';
      int end = inBrackets ? text.indexOf(']', at) : keyEnd(text, at + 1);
      if (end < 0 || (!inBrackets && (text.charAt(at) != '.' || end == at + 1))) {
        return new PostedName(text, field, List.of(), Target.MALFORMED);
      }
      budget.descend(keys.size() + 1);
      keys.add(text.substring(at + 1, end));
      at = inBrackets ? end + 1 : end;
    }
    return new PostedName(text, field, keys, follow(field, keys));
  }

  /**
   * Tells whether it is meant for its field, and is no key of the host's own. A bracket always says
   * so. A dot is common in other names, such as an image button's {@code go.x}.
   *
   * @param alsoPostedWhole whether the post has the field under its plain key too
   */
  boolean belongsToField(boolean alsoPostedWhole) {
    return text.charAt(field.key().length()) == '['
        || switch (target) {
          case FIELD -> true;
          case EXTRA_KEY -> !alsoPostedWhole;
          case NOTHING -> false;
          case MALFORMED -> field.type().hasFields();
        };
  }

  /** Follows keys through the form, and takes Spring's quotes off those that name a field. */
  private static Target follow(FieldNode field, List<String> keys) {
    FieldNode node = field;
    boolean atRows = node.type() == FieldType.ROWS;
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      boolean isIndex = key.isEmpty() || RowIndexes.isIndex(key);
      boolean isLast = i == keys.size() - 1;
      if (!node.type().hasFields()) {
        return isIndex && isLast ? Target.FIELD : Target.NOTHING;
      } else if (atRows && isIndex) {
        atRows = false;
        continue;
      }
      FieldNode child = child(node, key);
      if (child == null && atRows) {
        // In lines.new.price the key stands for a row, but not in an image button's lines.add.x.
        boolean standsForRow = !isLast && child(node, keys.get(i + 1)) != null;
        return standsForRow ? Target.MALFORMED : Target.NOTHING;
      } else if (child == null) {
        return Target.EXTRA_KEY;
      }
      node = child;
      keys.set(i, node.key());
      atRows = node.type() == FieldType.ROWS;
    }
    return Target.FIELD;
  }

  private static @Nullable FieldNode child(FieldNode node, String key) {
    return node.children().get(node.children().containsKey(key) ? key : unquoted(key));
  }

  private static String unquoted(String key) {
    int last = key.length() - 1;
    boolean quoted = last > 0 && "'\"".indexOf(key.charAt(0)) >= 0;
    return quoted && key.charAt(last) == key.charAt(0) ? key.substring(1, last) : key;
  }

  private static int keyEnd(String text, int from) {
    int end = from;
    while (end < text.length() && ".[]".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
