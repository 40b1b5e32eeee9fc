package dev.formacro.form.plan;

import dev.formacro.value.DottedPath;
import dev.formacro.value.Spelling;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the names that an author probably meant. The work on all of one form's is bounded. */
public final class NameSuggestions {
  /** The pairs of letters that all searches may compare. */
  private static final long MOST_WORK = 50_000_000;

  /** No name that is longer is near to one that {@link Spelling} takes. */
  private static final int LONGEST_NEAR_NAME = 70;

  private final FieldNode root;
  private @Nullable List<FieldNode> fields;
  private List<String> shortNames = List.of();
  private long workLeft = MOST_WORK;

  public NameSuggestions(FieldNode root) {
    this.root = root;
  }

  /** Returns the nearest of some names, or null if none is near or the search is too dear. */
  public @Nullable String nearest(String name, Collection<String> known) {
    boolean affordable =
        name.length() <= LONGEST_NEAR_NAME
            && afford((long) known.size() * (name.length() + 1) * (name.length() + 4));
    return affordable ? Spelling.nearest(name, known) : null;
  }

  /** Returns the full name of a field that is spelt nearly so, or else of one that ends so. */
  @Nullable String nearestField(String name) {
    if (fields == null) {
      fields = root.subtree().stream().skip(1).toList();
      shortNames =
          fields.stream()
              .filter(field -> field.nameLength() <= LONGEST_NEAR_NAME)
              .map(FieldNode::name)
              .toList();
    }
    String nearest = nearest(name, shortNames);
    if (nearest != null || !afford((long) fields.size() * (name.length() + 1))) {
      return nearest;
    }
    List<String> keys = DottedPath.split(name);
    return fields.stream()
        .filter(field -> endsWith(field.lineage(), keys))
        .findFirst()
        .map(FieldNode::fullOrShortName)
        .orElse(null);
  }

  private static boolean endsWith(List<FieldNode> lineage, List<String> keys) {
    int above = lineage.size() - keys.size();
    for (int i = 0; above > 0 && i < keys.size(); i++) {
      if (!lineage.get(above + i).key().equals(keys.get(i))) {
        return false;
      }
    }
    return above > 0;
  }

  private boolean afford(long work) {
    boolean affordable = work <= workLeft;
    workLeft -= affordable ? work : 0;
    return affordable;
  }
}
