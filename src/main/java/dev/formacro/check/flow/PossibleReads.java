package dev.formacro.check.flow;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The computed fields that a macro may read, by how sure that is.
 *
 * @param direct fields that it names in {@code $values} or in a plain alias
 * @param named fields whose keys it spells out, wherever the values have gone before
 * @param matched fields that fit a key which it puts together, such as {@code "vat_$rate"}
 * @param tested fields for whose key it looks while it goes through all keys
 * @param picked parts from which it takes a field by a key that only a run can tell
 * @param whole parts that it goes through, whatever their keys are
 */
public record PossibleReads(
    Set<FormPart> direct,
    Set<FormPart> named,
    Set<FormPart> matched,
    Set<FormPart> tested,
    Set<FormPart> picked,
    Set<FormPart> whole) {
  public static PossibleReads none() {
    return new PossibleReads(
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>());
  }

  /** Counts all but the direct reads, which alone are bounded by the macro's length. */
  int countIndirect() {
    return named.size() + matched.size() + tested.size() + picked.size() + whole.size();
  }
}
