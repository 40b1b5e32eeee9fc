package dev.formacro.regex;

import dev.formacro.limit.meter.Budget;
import dev.formacro.regex.Node.Look;
import dev.formacro.regex.Node.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds how many characters a branch of a lookbehind matches. */
final class Widths {
  private static final int VARIABLE = -1;
  private static final int WIDEST = 65_535;

  private final GroupTable groups;
  private final Budget budget;

  /** A group counts as variable while it is measured, which is the answer if it calls itself. */
  private final Map<Integer, Integer> groupWidths = new HashMap<>();

  Widths(GroupTable groups, Budget budget) {
    this.groups = groups;
    this.budget = budget;
  }

  /** The groups around the lookbehind and those that it calls count as one nesting. */
  int of(Node branch, Look lookbehind, int groupsAround) throws PatternException {
    int width = width(branch, groupsAround);
    if (width == VARIABLE || width > WIDEST) {
      throw PatternException.malformed(
          "lookbehind assertion is " + (width == VARIABLE ? "not fixed length" : "too long"),
          lookbehind.offset());
    }
    return width;
  }

  private int width(Node node, int depth) throws PatternException {
    budget.spend(1);
    if (node instanceof Node.Literal || node instanceof Node.OneOf) {
      return 1;
    } else if (node instanceof Node.Sequence sequence) {
      return sum(sequence.items(), depth + 1);
    } else if (node instanceof Node.Choice choice) {
      return common(choice.branches(), depth);
    } else if (node instanceof Node.Capture capture) {
      return width(capture.body(), depth);
    } else if (node instanceof Node.Atomic atomic) {
      return width(atomic.body(), depth);
    } else if (node instanceof Node.Repeat repeat) {
      return repeated(repeat, depth);
    } else if (node instanceof Node.Conditional conditional) {
      return conditional(conditional, depth);
    } else if (node instanceof Node.Call call) {
      return group(call.group(), depth);
    } else if (node instanceof Node.Backreference reference) {
      boolean ambiguous = groups.hasBranchReset() || groups.resolve(reference.group()).size() > 1;
      return ambiguous ? VARIABLE : group(reference.group(), depth);
    }
    return 0;
  }

  private int sum(List<Node> items, int depth) throws PatternException {
    Nesting.enter(depth, budget);
    int sum = 0;
    for (Node item : items) {
      if (item == Node.Anchor.NOWHERE || item instanceof Node.Accept) {
        break;
      }
      int width = width(item, depth);
      if (width == VARIABLE) {
        return VARIABLE;
      }
      sum = Math.min(sum + width, WIDEST + 1);
    }
    return sum;
  }

  private int common(List<Node> branches, int depth) throws PatternException {
    int first = width(branches.get(0), depth);
    for (int i = 1; i < branches.size(); i++) {
      if (width(branches.get(i), depth) != first) {
        return VARIABLE;
      }
    }
    return first;
  }

  private int repeated(Node.Repeat repeat, int depth) throws PatternException {
    if (repeat.body() instanceof Look look && !look.behind()) {
      return 0;
    }
    int width = repeat.min() == repeat.max() ? width(repeat.body(), depth) : VARIABLE;
    return width == VARIABLE ? VARIABLE : (int) Math.min((long) width * repeat.min(), WIDEST + 1);
  }

  private int conditional(Node.Conditional conditional, int depth) throws PatternException {
    return conditional.condition() instanceof Node.Definitions
        ? 0
        : common(conditional.branches(), depth);
  }

  private int group(Reference reference, int depth) throws PatternException {
    int number = groups.resolve(reference).get(0);
    Integer known = groupWidths.putIfAbsent(number, VARIABLE);
    if (known != null || number == 0) {
      return known == null ? VARIABLE : known;
    }
    int width = width(groups.capture(number), depth);
    groupWidths.put(number, width);
    return width;
  }
}
