package dev.formacro.edit.rename;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.path.FieldPath;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.path.PathFold;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Trees;
import dev.formacro.text.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the keys of a macro that name a field, and what else might. */
public final class FieldsInMacro {
  /** The keys from {@code $values}, and whether the macro may use all that lies under them. */
  private record Access(FieldPath keys, boolean takesAll) {}

  /**
   * How far some keys may have come along the field's path.
   *
   * @param certain false once a computed key has been guessed
   */
  private record Progress(int depth, boolean certain) {}

  private final Script script;
  private final FieldRename rename;
  private final RenamePlan plan;
  private final KeySpelling spelling;
  private final List<Access> accesses = new ArrayList<>();

  /** Keys that a name follows somewhere, which makes them the index of a row. */
  private final Set<Span> rowIndexes = new HashSet<>();

  /** The literals that are keys, of this field or of any other. */
  private final Set<Span> literalKeys = new HashSet<>();

  private final String computedKey;
  private final String possibleUse;

  /** Whether the field may be reached in a way that cannot be followed. */
  private boolean escapes;

  private FieldsInMacro(Script script, FieldRename rename) {
    this.script = script;
    this.rename = rename;
    this.plan = new RenamePlan(script.source());
    this.spelling = new KeySpelling(script, rename.newName());
    this.computedKey = "this key is computed, so it may be " + rename.oldName();
    this.possibleUse = "this may name the field " + rename.oldPath() + ", but is not renamed";
  }

  public static RenamePlan find(Script written, Registry registry, FieldRename rename) {
    Script script = Trees.replace(written, Expression.Binary.class, FieldsInMacro::withoutFallback);
    FieldsInMacro finder = new FieldsInMacro(script, rename);
    finder.collect(FieldUses.of(script, registry).all());
    finder.noteKeys();
    finder.followAll();
    if (finder.escapes) {
      finder.reportOtherStrings();
    }
    return finder.plan;
  }

  /** The keys in {@code $values['lines'] ?? []} can only be those of the field. */
  private static Expression withoutFallback(Expression.Binary run) {
    BinaryOperator operator = run.operators().get(0);
    boolean fallsBackToNothing =
        (operator == BinaryOperator.COALESCE || operator == BinaryOperator.ELVIS)
            && run.operands().size() == 2
            && run.operands().get(1) instanceof Expression.ArrayLiteral fallback
            && fallback.items().isEmpty();
    return fallsBackToNothing ? run.operands().get(0) : run;
  }

  /** Goes on where the keys of a use lie beside it: in an assigned array, or in an argument. */
  private void collect(List<FieldUse> uses) {
    Map<Span, Expression> assigned = new HashMap<>();
    for (Expression.Assignment set : Trees.find(script, Expression.Assignment.class)) {
      assigned.put(set.target().span(), set.value());
    }
    Map<Span, Expression> askedFor = new HashMap<>();
    Set<Span> listed = new HashSet<>();
    for (Expression.Call call : Trees.find(script, Expression.Call.class)) {
      String name = Registry.key(call.name().text());
      List<Expression> given = call.arguments().stream().map(Clause.Argument::value).toList();
      if (given.size() == 2 && (name.equals("array_key_exists") || name.equals("key_exists"))) {
        askedFor.put(given.get(1).span(), given.get(0));
      } else if (given.size() == 1 && name.equals("array_keys")) {
        listed.add(given.get(0).span());
      }
    }
    for (FieldUse use : uses) {
      Span span = use.node().span();
      if (use.kind() == FieldUse.Kind.WRITE && assigned.containsKey(span)) {
        collectAssigned(use.fieldPath(), assigned.get(span));
      } else if (askedFor.containsKey(span)) {
        accesses.add(new Access(use.fieldPath().then(Key.of(askedFor.get(span))), false));
      } else {
        boolean takesAll = use.kind().reads() && use.kind() != FieldUse.Kind.PROBE;
        accesses.add(new Access(use.fieldPath(), takesAll || listed.contains(span)));
      }
    }
  }

  private void collectAssigned(FieldPath keys, Expression value) {
    accesses.add(new Access(keys, !(value instanceof Expression.ArrayLiteral)));
    if (value instanceof Expression.ArrayLiteral array) {
      for (Clause.Item item : array.items()) {
        Expression key = item.key();
        Key step = key == null ? Key.any(Key.Kind.APPENDED, item.value()) : Key.of(key);
        collectAssigned(item.spread() ? keys : keys.then(step), item.value());
      }
    }
  }

  private void noteKeys() {
    Set<FieldPath> seen = new HashSet<>();
    for (Access access : accesses) {
      for (FieldPath path = access.keys; !path.isEmpty() && seen.add(path); path = path.parent()) {
        Key key = path.last();
        if (key.isLiteral()) {
          literalKeys.add(key.node().span());
        }
        if (path.length() > 2 && isName(key)) {
          rowIndexes.add(path.parent().last().span());
        }
        if (path.length() > 1
            && key.node() instanceof Expression.Variable variable
            && variable.name().equals("row")) {
          rowIndexes.add(key.span());
        }
      }
    }
  }

  private void followAll() {
    PathFold<Set<Progress>> progress = new PathFold<>(Set.of(new Progress(0, true)), this::follow);
    for (Access access : accesses) {
      boolean leadsToField = !progress.of(access.keys).isEmpty();
      escapes |= leadsToField && access.takesAll;
    }
  }

  /** Takes the next key, and returns where it may lead short of the field. */
  private Set<Progress> follow(Set<Progress> before, Key key) {
    Set<Progress> after = new LinkedHashSet<>();
    for (Progress at : before) {
      if (key.isLiteral()) {
        followLiteral(at, key, after);
      } else {
        followUnknown(at, key, after);
      }
    }
    return after.isEmpty() ? Set.of() : after;
  }

  private void followLiteral(Progress at, Key key, Set<Progress> after) {
    FieldRename.KeyMatch match = rename.follow(at.depth, key.name());
    switch (match.role()) {
      case ON_THE_WAY -> after.add(new Progress(match.depth(), at.certain));
      case OLD_NAME -> {
        TextEdit change = at.certain ? spelling.change(key, match.name()) : null;
        if (change == null) {
          plan.warn(RenamePlan.POSSIBLE_USE, key.span(), possibleUse);
        } else {
          plan.change(change);
        }
      }
      case NEW_NAME -> {
        if (at.certain) {
          plan.refuse(key.span(), rename.clash());
        }
      }
      case ELSEWHERE -> {}
    }
  }

  private void followUnknown(Progress at, Key key, Set<Progress> after) {
    if (at.depth > 0 && at.certain) {
      after.add(at);
    }
    if (key.kind() == Key.Kind.APPENDED) {
      return;
    }
    if (!rename.isLast(at.depth)) {
      after.add(new Progress(at.depth + 1, false));
    } else if (at.depth == 0 || !rowIndexes.contains(key.span())) {
      escapes = true;
      if (key.kind() == Key.Kind.COMPUTED) {
        plan.warn("computed-key", key.span(), computedKey);
      }
    } else if (!at.certain) {
      after.add(at);
    }
  }

  private void reportOtherStrings() {
    for (Expression.StringLiteral string : Trees.find(script, Expression.StringLiteral.class)) {
      String text = Utf8.decode(string.bytes());
      boolean isPath = rename.follow(0, text).role() == FieldRename.KeyRole.OLD_NAME;
      if ((isPath || text.equals(rename.oldName())) && !literalKeys.contains(string.span())) {
        plan.warn(RenamePlan.POSSIBLE_USE, string.span(), possibleUse);
      }
    }
  }

  private static boolean isName(Key key) {
    return key.isLiteral() && !FieldRename.isIndex(key.name());
  }
}
