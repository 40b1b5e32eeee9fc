package dev.formacro.check.uses;

import dev.formacro.check.path.Key;
import dev.formacro.syntax.Expression;
import java.util.ArrayList;
import java.util.List;

/** An expression that leads into {@code $values}: by which variable, and by which keys in all. */
record AliasPath(Alias alias, List<Key> keys, Expression node) {
  AliasPath then(Key key, Expression longer) {
    List<Key> more = new ArrayList<>(keys);
    more.add(key);
    return new AliasPath(alias, more, longer);
  }

  AliasPath each() {
    return then(Key.any(Key.Kind.EACH, node), node);
  }
}
