package dev.formacro.check.flow;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.path.PathFold;
import dev.formacro.check.uses.FieldUses;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.text.Utf8;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the computed fields that the macros of one form may read. Its work is in proportion to
 * their length, apart from a fixed reserve that they share.
 */
public final class ReadFinder {
  private static final int WORK_PER_CHARACTER = 12;
  private static final int RESERVE = 2_000_000;

  /** A pattern may match thousands of fields, so the reads that are kept are bounded apart. */
  private static final int CHARACTERS_PER_READ = 4;

  private static final int RESERVE_OF_READS = 100_000;

  /** Bounds the memory, as a unit of work may leave a few small objects. */
  private static final int MOST_FOR_ONE_MACRO = 150_000;

  /**
   * How far a path has come.
   *
   * @param part null if it leads to no computed field
   * @param stuck whether a key that is not written out has followed
   */
  private record Position(@Nullable FormPart part, boolean stuck) {
    Position then(Key key) {
      if (part == null || stuck || part.kind() == FormPart.Kind.FIELD) {
        return this;
      } else if (part.kind() == FormPart.Kind.ROWS) {
        return new Position(part.row(), false);
      }
      return key.isLiteral()
          ? new Position(part.child(key.name()), false)
          : new Position(part, true);
    }
  }

  private final FormPart root;
  private final Registry registry;
  private long allowance = RESERVE;
  private long readsLeft = RESERVE_OF_READS;

  public ReadFinder(FormPart root, Registry registry) {
    this.root = root;
    this.registry = registry;
  }

  public PossibleReads find(Script script) {
    allowance += (long) WORK_PER_CHARACTER * script.source().length();
    readsLeft += 1 + script.source().length() / CHARACTERS_PER_READ;
    Set<FormPart> direct = new LinkedHashSet<>();
    PossibleReads reads = findDirect(script, direct) ? PossibleReads.none() : follow(script);
    readsLeft -= reads.countIndirect();
    reads.direct().addAll(direct);
    return reads;
  }

  /** Adds the fields that a macro names directly, and tells whether it can read no other. */
  private boolean findDirect(Script script, Set<FormPart> fields) {
    PathFold<Position> positions = new PathFold<>(new Position(root, false), Position::then);
    boolean complete = true;
    for (FieldUse use : FieldUses.of(script, registry).all()) {
      Position end = positions.of(use.fieldPath());
      if (end.part == null || !use.kind().reads()) {
        continue;
      }
      if (end.part.kind() == FormPart.Kind.FIELD) {
        fields.add(end.part);
      } else {
        complete &= !end.stuck && use.kind() == FieldUse.Kind.PROBE;
      }
    }
    return complete;
  }

  private PossibleReads follow(Script script) {
    Solver solver = new Solver(Math.min(allowance, MOST_FOR_ONE_MACRO));
    try {
      PossibleReads reads = PossibleReads.none();
      new ValueFlow(solver, registry, reads).follow(script, root);
      return reads.countIndirect() <= readsLeft ? reads : guess(script);
    } catch (Solver.GaveUp tooInvolved) {
      return guess(script);
    } finally {
      allowance -= solver.spent();
    }
  }

  /** Takes it that any field may be read, and above all those whose keys stand in the macro. */
  private PossibleReads guess(Script script) {
    PossibleReads reads = PossibleReads.none();
    reads.picked().add(root);
    Set<String> seen = new HashSet<>();
    for (Node node : Syntax.flatten(script)) {
      if (node instanceof Expression.StringLiteral text && seen.add(text.bytes())) {
        List<FormPart> parts = root.namesakes(Utf8.decode(text.bytes()));
        if (reads.countIndirect() + parts.size() <= readsLeft) {
          parts.stream().filter(p -> p.kind() == FormPart.Kind.FIELD).forEach(reads.named()::add);
        }
      }
    }
    return reads;
  }
}
