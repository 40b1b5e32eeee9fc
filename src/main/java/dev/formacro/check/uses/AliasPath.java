package dev.formacro.check.uses;

import dev.formacro.check.path.FieldPath;
import dev.formacro.check.path.Key;
import dev.formacro.syntax.Expression;

/** An expression that leads into {@code $values}: by which variable, and by which keys in all. */
record AliasPath(Alias alias, FieldPath keys, Expression node) {
  AliasPath then(Key key, Expression longer) {
    return new AliasPath(alias, keys.then(key), longer);
  }

  AliasPath each() {
    return then(Key.any(Key.Kind.EACH, node), node);
  }
}
