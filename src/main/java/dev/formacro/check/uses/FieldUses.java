package dev.formacro.check.uses;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.FieldSet;
import dev.formacro.check.path.FieldUse;
import dev.formacro.syntax.Script;
import java.util.List;
import java.util.function.Predicate;

/**
 * All that a macro does to {@code $values}, on any branch. Nothing is missed: where a part of the
 * values goes somewhere that cannot be followed, all of that part counts as used.
 *
 * @param all in source order
 */
public record FieldUses(List<FieldUse> all) {
  public FieldUses {
    all = List.copyOf(all);
  }

  /** Analyses a tree. The library says which builtins take references. */
  public static FieldUses of(Script script, Registry registry) {
    return new FieldUses(new DirectUses(script, registry).find());
  }

  public FieldSet reads() {
    return fields(FieldUse.Kind::reads);
  }

  public FieldSet writes() {
    return fields(FieldUse.Kind::writes);
  }

  private FieldSet fields(Predicate<FieldUse.Kind> wanted) {
    return FieldNames.of(all.stream().filter(use -> wanted.test(use.kind())).toList());
  }
}
