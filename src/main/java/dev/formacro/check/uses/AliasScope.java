package dev.formacro.check.uses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of the top level or of one function, as far as they stand for fields. */
final class AliasScope {
  /** Aliases of aliases are followed this far, which bounds the work on a hostile source. */
  private static final int LONGEST_CHAIN = 8;

  final boolean returnsReference;
  final List<Alias> bound = new ArrayList<>();
  private final Map<String, Alias> current = new HashMap<>();
  private final Map<String, Alias> inherited = new HashMap<>();
  private final Set<String> parameters = new HashSet<>();
  private final Set<String> unfollowed = new HashSet<>();
  private final Set<String> shared = new HashSet<>();
  private final Set<String> overwritten = new HashSet<>();

  /** The scope around an arrow function, whose variables it sees; otherwise null. */
  private final @Nullable AliasScope around;

  AliasScope(boolean returnsReference, @Nullable AliasScope around) {
    this.around = around;
    this.returnsReference = returnsReference;
  }

  @Nullable Alias find(String name) {
    Alias alias = current.get(name);
    return alias == null ? inherited.get(name) : alias;
  }

  void addParameter(String name) {
    parameters.add(name);
  }

  boolean hasParameter(String name) {
    return parameters.contains(name);
  }

  /** Returns the scope from which an arrow function takes a variable, or else this one. */
  AliasScope ownerOf(String name) {
    AliasScope owner = this;
    while (owner.around != null && !owner.hasParameter(name) && owner.find(name) == null) {
      owner = owner.around;
    }
    return owner;
  }

  /** Keeps what was just bound for all of an arrow function, whichever part first named it. */
  void inherit(String name) {
    Alias alias = current.remove(name);
    if (alias != null) {
      inherited.put(name, alias);
    }
  }

  void admitValues(boolean writesThrough) {
    current.put("values", new Alias("values", null, writesThrough));
  }

  /** Tells whether a variable can be followed as a name for what an expression reaches. */
  boolean canBind(String name, AliasPath origin) {
    int chain = 0;
    for (AliasPath from = origin; from != null; from = from.alias().origin) {
      chain++;
    }
    return !name.equals("values") && !current.containsKey(name) && chain <= LONGEST_CHAIN;
  }

  void bind(String name, AliasPath origin, boolean byReference) {
    Alias alias = new Alias(name, origin, byReference && origin.alias().writesThrough);
    if (!byReference) {
      overwritten.add(name);
    }
    bound.add(alias);
    current.put(name, alias);
  }

  /** Ends the aliases that were bound since {@link #bound} had a size. */
  void release(int mark) {
    for (Alias alias : bound.subList(mark, bound.size())) {
      current.remove(alias.name, alias);
    }
  }

  /** Notes a use of a variable where no alias is known for it. */
  void noteUnfollowed(String name) {
    unfollowed.add(name);
  }

  /** Notes that other code may read or set a variable at any time. */
  void noteShared(String name) {
    shared.add(name);
  }

  /** Settles which aliases held, once all code has been seen. */
  void settle() {
    for (Alias alias : bound) {
      alias.changes |= shared.contains(alias.name);
      alias.leaks =
          alias.changes
              || unfollowed.contains(alias.name)
              || (alias.writesThrough && overwritten.contains(alias.name));
    }
  }
}
