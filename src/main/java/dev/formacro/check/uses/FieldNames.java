package dev.formacro.check.uses;

import dev.formacro.check.FieldSet;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.path.PathFold;
import dev.formacro.value.DottedPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells out the paths of some uses, each once. */
final class FieldNames {
  /**
   * Many uses through an alias of a long path have names that dwarf the source. Past so many
   * characters in all, long names give way to the shorter ones that cover them.
   */
  private static final int MOST_CHARACTERS = 1 << 20;

  private static final int LONG_NAME = 128;

  /** A node in the tree of all names. */
  private static final class Name {
    final @Nullable Name parent;
    final String key;
    final long length;
    final Map<String, Name> longer = new HashMap<>();

    /** Itself, or the first on the way to it that is long. */
    final Name shortened;

    Name(@Nullable Name parent, String key) {
      this.parent = parent;
      this.key = key;
      this.length = parent == null ? 0 : parent.length + key.length() + 1;
      this.shortened = parent != null && parent.length > LONG_NAME ? parent.shortened : this;
    }

    Name then(Key next) {
      return longer.computeIfAbsent(next.name(), name -> new Name(this, name));
    }

    String text() {
      Deque<String> keys = new ArrayDeque<>();
      for (Name name = this; name.parent != null; name = name.parent) {
        keys.push(name.key);
      }
      return keys.isEmpty() ? "*" : DottedPath.join(List.copyOf(keys));
    }
  }

  private FieldNames() {}

  static FieldSet of(List<FieldUse> uses) {
    PathFold<Name> tree = new PathFold<>(new Name(null, ""), Name::then);
    uses.forEach(use -> tree.of(use.fieldPath().field()));
    Set<Name> names = new LinkedHashSet<>();
    boolean complete = true;
    for (FieldUse use : uses) {
      Name name = tree.of(use.fieldPath().field());
      if (use.kind() != FieldUse.Kind.PROBE || use.fieldPath().isEmpty() || name.longer.isEmpty()) {
        names.add(name);
        complete &= use.fieldPath().isExact();
      }
    }
    boolean tooLong = names.stream().mapToLong(name -> name.length).sum() > MOST_CHARACTERS;
    List<String> paths =
        names.stream()
            .map(name -> tooLong ? name.shortened : name)
            .distinct()
            .map(Name::text)
            .distinct()
            .toList();
    return new FieldSet(paths, complete);
  }
}
