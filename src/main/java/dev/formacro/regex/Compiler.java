package dev.formacro.regex;

import static dev.formacro.regex.FlowSteps.NO_REGISTER;

import dev.formacro.limit.meter.Budget;
import dev.formacro.regex.FlowSteps.Commit;
import dev.formacro.regex.FlowSteps.Enter;
import dev.formacro.regex.FlowSteps.Fork;
import dev.formacro.regex.FlowSteps.Loop;
import dev.formacro.regex.FlowSteps.Store;
import dev.formacro.regex.FlowSteps.StorePosition;
import dev.formacro.regex.Node.Greed;
import dev.formacro.regex.Node.Literal;
import dev.formacro.regex.Node.Look;
import dev.formacro.regex.Node.Reference;
import dev.formacro.regex.Node.Repeat;
import dev.formacro.text.Utf8;
import dev.formacro.value.ByteSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns a tree into steps, last first, so that each step knows which bytes can follow it. Each node
 * is compiled once: a program is never larger than a constant times its pattern.
 */
final class Compiler {
  private final GroupTable groups;
  private final boolean utf8;
  private final LineEnding lineEnding;
  private final Widths widths;
  private final Set<Integer> called;
  private final Map<Integer, Step> subroutines = new HashMap<>();
  private final List<Step> continuations = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private int registerCount;

  /** How many lookarounds and called groups enclose the node at hand. */
  private int enclosures;

  private int lookbehinds;

  /** How many groups enclose the sequence at hand. */
  private int depth = -1;

  /** Where {@code (*ACCEPT)} leads from the node at hand, closing the open groups on its way. */
  private Step earlyEnd = Step.ACCEPT;

  private boolean mayEndEarly;
  private boolean dependsOnStart;

  Compiler(GroupTable groups, boolean utf8, LineEnding lineEnding, Budget budget) {
    this.groups = groups;
    this.utf8 = utf8;
    this.lineEnding = lineEnding;
    this.widths = new Widths(groups, budget);
    this.called = groups.called();
    this.registerCount = Registers.start(groups.count() + 1);
  }

  Program program(Node pattern) throws PatternException {
    Step entry =
        called.contains(0) ? subroutine(0, pattern, Step.ACCEPT) : compile(pattern, Step.ACCEPT);
    return new Program(entry, subroutines, continuations, marks, registerCount, utf8);
  }

  /** Tells whether the rest of a match can depend on how its first characters were reached. */
  boolean dependsOnStart() {
    return dependsOnStart;
  }

  /** Tells whether a match may leave out the rest of the pattern. */
  boolean mayEndEarly() {
    return mayEndEarly;
  }

  private Step compile(Node node, Step next) throws PatternException {
    if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.items(), next);
    } else if (node instanceof Literal) {
      return sequence(List.of(node), next);
    } else if (node instanceof Node.OneOf oneOf) {
      return new TextSteps.OneOf(oneOf.set(), utf8, next);
    } else if (node instanceof Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.Choice choice) {
      return choice(choice.branches(), next);
    } else if (node instanceof Node.Capture capture) {
      return capture(capture, next);
    } else if (node instanceof Node.Atomic atomic) {
      int choices = registerCount++;
      Step body = compile(atomic.body(), new Commit(choices, NO_REGISTER, next));
      return new Enter(body.first, choices, body, Step.FAIL);
    } else if (node instanceof Look look) {
      return look(look, next, Step.FAIL);
    } else if (node instanceof Node.Conditional conditional) {
      return conditional(conditional, next);
    }
    return leaf(node, next);
  }

  private Step leaf(Node node, Step next) throws PatternException {
    if (node instanceof Node.Anchor anchor) {
      return new TextSteps.At(anchor, lineEnding, utf8, next);
    } else if (node instanceof Node.WordBoundary boundary) {
      return new TextSteps.WordBoundary(boundary.word(), boundary.negated(), next);
    } else if (node instanceof Node.Backreference reference) {
      dependsOnStart = true;
      return new TextSteps.Backreference(
          groups.resolve(reference.group()), reference.cases(), next);
    } else if (node instanceof Node.Call call) {
      continuations.add(next);
      return new CallSteps.Call(groups.resolve(call.group()).get(0), continuations.size() - 1);
    } else if (node instanceof Node.Accept accept) {
      if (!called.isEmpty()) {
        throw PatternException.unsupported(
            "(*ACCEPT) together with a call of a group", accept.offset());
      }
      mayEndEarly = true;
      return earlyEnd;
    } else if (node instanceof Node.Mark mark) {
      marks.add(mark.name());
      return new Store(Registers.MARK, marks.size() - 1, next);
    } else if (node instanceof Node.Barrier barrier) {
      if (enclosures > 0) {
        throw PatternException.unsupported(
            "(*SKIP) or (*PRUNE) inside a lookaround or a called group", barrier.offset());
      }
      dependsOnStart = true;
      return new FlowSteps.Barrier(barrier.skips(), next);
    }

    if (lookbehinds > 0) {
      throw PatternException.unsupported("\\K inside a lookbehind", ((Node.Keep) node).offset());
    }
    return new StorePosition(Registers.start(0), next);
  }

  private Step sequence(List<Node> items, Step next) throws PatternException {
    depth++;
    Step step = next;
    int end = items.size();
    while (end > 0) {
      int start = end;
      while (start > 0 && items.get(start - 1) instanceof Literal) {
        start--;
      }
      step =
          start < end
              ? new TextSteps.Text(bytes(items.subList(start, end)), step)
              : compile(items.get(--start), step);
      end = start;
    }
    depth--;
    return step;
  }

  private String bytes(List<Node> literals) {
    StringBuilder bytes = new StringBuilder();
    for (Node literal : literals) {
      int character = ((Literal) literal).character();
      if (utf8) {
        bytes.append(Utf8.encode(character));
      } else {
        bytes.append((char) character);
      }
    }
    return bytes.toString();
  }

  private Step choice(List<Node> branches, Step next) throws PatternException {
    Step step = compile(branches.get(branches.size() - 1), next);
    for (int i = branches.size() - 2; i >= 0; i--) {
      step = new Fork(compile(branches.get(i), next), step);
    }
    return step;
  }

  private Step capture(Node.Capture capture, Step next) throws PatternException {
    int group = capture.group();
    Step close = new FlowSteps.CloseGroup(group, next);
    Step outerEnd = earlyEnd;
    earlyEnd = new FlowSteps.CloseGroup(group, outerEnd);
    Step body =
        called.contains(group)
            ? subroutine(group, capture.body(), close)
            : compile(capture.body(), close);
    earlyEnd = outerEnd;
    return new StorePosition(Registers.opened(group), body);
  }

  private Step subroutine(int group, Node body, Step next) throws PatternException {
    enclosures++;

    Step entry = compile(body, new CallSteps.Return(group, next));
    enclosures--;
    // Of the groups that share a number, the first is compiled last, and is the one to call.
    subroutines.put(group, entry);
    return entry;
  }

  private Step repeat(Repeat repeat, Step next) throws PatternException {
    Node body = repeat.body();
    while (body instanceof Node.Sequence sequence && sequence.items().size() == 1) {
      body = sequence.items().get(0);
    }
    if (body instanceof Literal literal) {
      CharSet set = CharSet.ofRanges(literal.character(), literal.character());
      return RunSteps.of(set, repeat, utf8, next);
    }
    if (body instanceof Node.OneOf oneOf) {
      return RunSteps.of(oneOf.set(), repeat, utf8, next);
    }
    int choices = repeat.greed() == Greed.POSSESSIVE ? registerCount++ : NO_REGISTER;
    Step exit = choices == NO_REGISTER ? next : new Commit(choices, NO_REGISTER, next);
    Step rounds = repeat.max() <= 1 ? compile(body, exit) : loop(repeat, body, exit);
    if (repeat.max() == 0) {
      return next; // Its groups have been compiled all the same, for calls.
    }
    if (repeat.min() == 0) {
      rounds = repeat.greed() == Greed.LAZY ? new Fork(exit, rounds) : new Fork(rounds, exit);
    }
    return choices == NO_REGISTER ? rounds : new Enter(rounds.first, choices, rounds, Step.FAIL);
  }

  /** Compiles one round or more. */
  private Step loop(Repeat repeat, Node body, Step next) throws PatternException {
    boolean unbounded = repeat.max() == Node.UNBOUNDED;
    int rounds = unbounded && repeat.min() <= 1 ? NO_REGISTER : registerCount++;
    int roundStart = unbounded ? registerCount++ : NO_REGISTER;
    Loop loop = new Loop(repeat, rounds, roundStart, next);
    Step round = compile(body, loop);
    round = unbounded ? new StorePosition(roundStart, round) : round;
    loop.close(round);
    return rounds == NO_REGISTER ? round : new Store(rounds, 0, round);
  }

  private Step look(Look look, Step yes, Step no) throws PatternException {
    int choices = registerCount++;
    int place = registerCount++;
    Step commit = new Commit(choices, place, look.negated() ? no : yes);
    Step outerEnd = earlyEnd;
    earlyEnd = commit;
    enclosures++;
    Step body = look.behind() ? behind(look, commit) : choice(look.branches(), commit);
    earlyEnd = outerEnd;
    enclosures--;
    ByteSet first = yes.first.union(no.first);
    return new StorePosition(place, new Enter(first, choices, body, look.negated() ? yes : no));
  }

  private Step behind(Look look, Step next) throws PatternException {
    lookbehinds++;
    Step step = Step.FAIL;
    for (int i = look.branches().size() - 1; i >= 0; i--) {
      Node branch = look.branches().get(i);
      step =
          new Fork(new TextSteps.Back(widths.of(branch, look, depth), compile(branch, next)), step);
    }
    lookbehinds--;
    return step;
  }

  private Step conditional(Node.Conditional conditional, Step next) throws PatternException {
    List<Node> branches = conditional.branches();
    Step no = branches.size() > 1 ? compile(branches.get(1), next) : next;
    Step yes = compile(branches.get(0), next);
    Node.Condition condition = conditional.condition();
    if (condition instanceof Look look) {
      return look(look, yes, no);
    } else if (condition instanceof Node.IsInCall inCall) {
      return new CallSteps.IfInCall(groups.resolve(inCall.group()), yes, no);
    } else if (condition instanceof Node.IsCaptured captured) {
      int number = captured.bareName() ? recursionNumber(captured.group()) : -1;
      if (number < 0) {
        return new FlowSteps.IfCaptured(groups.resolve(captured.group()), yes, no);
      }
      Reference group = new Reference(number, null, captured.group().offset());
      return new CallSteps.IfInCall(number == 0 ? List.of() : groups.resolve(group), yes, no);
    }
    return no;
  }

  /** Returns 0 for {@code R} and 2 for {@code R2}, unless a group has that name; else -1. */
  private int recursionNumber(Reference reference) {
    String name = reference.name();
    if (name == null || name.charAt(0) != 'R' || groups.hasName(name)) {
      return -1;
    }
    int number = 0;
    for (int i = 1; i < name.length(); i++) {
      if (!NamedSets.DIGIT.contains(name.charAt(i))) {
        return -1;
      }
      number = Math.min(number * 10 + name.charAt(i) - '0', GroupTable.MOST_GROUPS + 1);
    }
    return number;
  }
}
