package dev.formacro.edit.rename;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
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
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the keys of a macro that name a field, and what else might. */
public final class FieldsInMacro {
  /** The keys from {@code $values}, and whether the macro may use all that lies under them. */
  private record KeyChain(List<Key> keys, boolean takesAll) {}

  private final Script script;
  private final FieldRename rename;
  private final RenamePlan plan;
  private final KeySpelling spelling;
  private final List<KeyChain> ways = new ArrayList<>();

  /** Keys that a name follows somewhere, which makes them the index of a row. */
  private final Set<Span> rowIndexes = new HashSet<>();

  /** Whether the field may be reached in a way that cannot be followed. */
  private boolean escapes;

  private FieldsInMacro(Script script, FieldRename rename) {
    this.script = script;
    this.rename = rename;
    this.plan = new RenamePlan(script.source());
    this.spelling = new KeySpelling(script, rename.newName());
  }

  public static RenamePlan find(Script written, Registry registry, FieldRename rename) {
    Script script = Trees.replace(written, Expression.Binary.class, FieldsInMacro::withoutFallback);
    FieldsInMacro finder = new FieldsInMacro(script, rename);
    finder.collect(FieldUses.of(script, registry).all());
    finder.ways.forEach(finder::noteRowIndexes);
    finder.ways.forEach(way -> finder.follow(way, 0, 0, true));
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
        collectAssigned(use.keys(), assigned.get(span));
      } else if (askedFor.containsKey(span)) {
        ways.add(new KeyChain(then(use.keys(), Key.of(askedFor.get(span))), false));
      } else {
        boolean takesAll = use.kind().reads() && use.kind() != FieldUse.Kind.PROBE;
        ways.add(new KeyChain(use.keys(), takesAll || listed.contains(span)));
      }
    }
  }

  private void collectAssigned(List<Key> keys, Expression value) {
    ways.add(new KeyChain(keys, !(value instanceof Expression.ArrayLiteral)));
    if (value instanceof Expression.ArrayLiteral array) {
      for (Clause.Item item : array.items()) {
        Expression key = item.key();
        Key step = key == null ? Key.any(Key.Kind.APPENDED, item.value()) : Key.of(key);
        collectAssigned(item.spread() ? keys : then(keys, step), item.value());
      }
    }
  }

  private void noteRowIndexes(KeyChain way) {
    for (int i = 1; i < way.keys.size(); i++) {
      Key key = way.keys.get(i);
      boolean leadsToName = i + 1 < way.keys.size() && isName(way.keys.get(i + 1));
      if (leadsToName || (key.node() instanceof Expression.Variable v && v.name().equals("row"))) {
        rowIndexes.add(key.span());
      }
    }
  }

  /** Follows a way from one of its keys. It is not certain once a computed key has been guessed. */
  private void follow(KeyChain way, int from, int depth, boolean certain) {
    if (from == way.keys.size()) {
      escapes |= way.takesAll;
      return;
    }
    Key key = way.keys.get(from);
    if (!key.isLiteral()) {
      followUnknown(way, from, depth, certain);
      return;
    }
    FieldRename.KeyMatch step = rename.follow(depth, key.name());
    switch (step.role()) {
      case ON_THE_WAY -> follow(way, from + 1, step.depth(), certain);
      case OLD_NAME -> {
        TextEdit change = certain ? spelling.change(key, step.name()) : null;
        if (change == null) {
          reportPossibleUse(key.span());
        } else {
          plan.change(change);
        }
      }
      case NEW_NAME -> {
        if (certain) {
          plan.refuse(key.span(), rename.clash());
        }
      }
      case ELSEWHERE -> {}
    }
  }

  private void followUnknown(KeyChain way, int at, int depth, boolean certain) {
    Key key = way.keys.get(at);
    if (depth > 0 && certain) {
      follow(way, at + 1, depth, true);
    }
    if (key.kind() == Key.Kind.APPENDED) {
      return;
    }
    if (!rename.isLast(depth)) {
      follow(way, at + 1, depth + 1, false);
    } else if (depth == 0 || !rowIndexes.contains(key.span())) {
      escapes = true;
      if (key.kind() == Key.Kind.COMPUTED) {
        String message = "this key is computed, so it may be " + rename.oldName();
        plan.warn("computed-key", key.span(), message);
      }
    } else if (!certain) {
      follow(way, at + 1, depth, false);
    }
  }

  private void reportOtherStrings() {
    Set<Span> keys = new HashSet<>();
    ways.forEach(
        way ->
            way.keys.stream().filter(Key::isLiteral).forEach(key -> keys.add(key.node().span())));
    for (Expression.StringLiteral string : Trees.find(script, Expression.StringLiteral.class)) {
      String text = Utf8.decode(string.bytes());
      boolean isPath = rename.follow(0, text).role() == FieldRename.KeyRole.OLD_NAME;
      if ((isPath || text.equals(rename.oldName())) && !keys.contains(string.span())) {
        reportPossibleUse(string.span());
      }
    }
  }

  private void reportPossibleUse(Span span) {
    String message = "this may name the field " + rename.oldPath() + ", but is not renamed";
    plan.warn(RenamePlan.POSSIBLE_USE, span, message);
  }

  private static boolean isName(Key key) {
    return key.isLiteral() && !FieldRename.isIndex(key.name());
  }

  private static List<Key> then(List<Key> keys, Key next) {
    List<Key> longer = new ArrayList<>(keys);
    longer.add(next);
    return longer;
  }
}
