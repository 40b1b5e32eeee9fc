package dev.formacro.check.uses;

import dev.formacro.syntax.Expression;
import java.util.ArrayList;
import java.util.List;

/** An expression that leads into {@code $values}: by which variable, and by which keys in all. */
record Reach(Alias alias, List<Key> keys, Expression node) {
  Reach then(Key key, Expression longer) {
    List<Key> more = new ArrayList<>(keys);
    more.add(key);
    return new Reach(alias, more, longer);
  }

  Reach each() {
    return then(Key.any(Key.Kind.EACH, node), node);
  }
}
