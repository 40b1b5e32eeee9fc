package dev.formacro.regex;

import static dev.formacro.regex.FlowInstructions.NO_REGISTER;

import dev.formacro.limit.meter.Budget;
import dev.formacro.regex.FlowInstructions.Commit;
import dev.formacro.regex.FlowInstructions.Enter;
import dev.formacro.regex.FlowInstructions.Fork;
import dev.formacro.regex.FlowInstructions.Loop;
import dev.formacro.regex.FlowInstructions.Store;
import dev.formacro.regex.FlowInstructions.StorePosition;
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
 * Turns a tree into instructions, last first, so that each instruction knows which bytes can follow
 * it. Each node is compiled once: a program is never larger than a constant times its pattern.
 */
final class Compiler {
  private final GroupTable groups;
  private final boolean utf8;
  private final LineEnding lineEnding;
  private final Widths widths;
  private final Set<Integer> called;
  private final Map<Integer, Instruction> subroutines = new HashMap<>();
  private final List<Instruction> continuations = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private int registerCount;

  /** How many lookarounds and called groups enclose the node at hand. */
  private int enclosures;

  private int lookbehinds;

  /** How many groups enclose the sequence at hand. */
  private int depth = -1;

  /** Where {@code (*ACCEPT)} leads from the node at hand, closing the open groups on its way. */
  private Instruction earlyEnd = Instruction.ACCEPT;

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
    Instruction entry =
        called.contains(0)
            ? subroutine(0, pattern, Instruction.ACCEPT)
            : compile(pattern, Instruction.ACCEPT);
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

  private Instruction compile(Node node, Instruction next) throws PatternException {
    if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.items(), next);
    } else if (node instanceof Literal) {
      return sequence(List.of(node), next);
    } else if (node instanceof Node.OneOf oneOf) {
      return new TextInstructions.OneOf(oneOf.set(), utf8, next);
    } else if (node instanceof Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.Choice choice) {
      return choice(choice.branches(), next);
    } else if (node instanceof Node.Capture capture) {
      return capture(capture, next);
    } else if (node instanceof Node.Atomic atomic) {
      int choices = registerCount++;
      Instruction body = compile(atomic.body(), new Commit(choices, NO_REGISTER, next));
      return new Enter(body.first, choices, body, Instruction.FAIL);
    } else if (node instanceof Look look) {
      return look(look, next, Instruction.FAIL);
    } else if (node instanceof Node.Conditional conditional) {
      return conditional(conditional, next);
    }
    return leaf(node, next);
  }

  private Instruction leaf(Node node, Instruction next) throws PatternException {
    if (node instanceof Node.Anchor anchor) {
      return new TextInstructions.At(anchor, lineEnding, utf8, next);
    } else if (node instanceof Node.WordBoundary boundary) {
      return new TextInstructions.WordBoundary(boundary.word(), boundary.negated(), next);
    } else if (node instanceof Node.Backreference reference) {
      dependsOnStart = true;
      return new TextInstructions.Backreference(
          groups.resolve(reference.group()), reference.cases(), next);
    } else if (node instanceof Node.Call call) {
      continuations.add(next);
      return new CallInstructions.Call(
          groups.resolve(call.group()).get(0), continuations.size() - 1);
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
      return new FlowInstructions.Barrier(barrier.skips(), next);
    }

    if (lookbehinds > 0) {
      throw PatternException.unsupported("\\K inside a lookbehind", ((Node.Keep) node).offset());
    }
    return new StorePosition(Registers.start(0), next);
  }

  private Instruction sequence(List<Node> items, Instruction next) throws PatternException {
    depth++;
    Instruction instruction = next;
    int end = items.size();
    while (end > 0) {
      int start = end;
      while (start > 0 && items.get(start - 1) instanceof Literal) {
        start--;
      }
      instruction =
          start < end
              ? new TextInstructions.Text(bytes(items.subList(start, end)), instruction)
              : compile(items.get(--start), instruction);
      end = start;
    }
    depth--;
    return instruction;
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

  private Instruction choice(List<Node> branches, Instruction next) throws PatternException {
    Instruction instruction = compile(branches.get(branches.size() - 1), next);
    for (int i = branches.size() - 2; i >= 0; i--) {
      instruction = new Fork(compile(branches.get(i), next), instruction);
    }
    return instruction;
  }

  private Instruction capture(Node.Capture capture, Instruction next) throws PatternException {
    int group = capture.group();
    Instruction close = new FlowInstructions.CloseGroup(group, next);
    Instruction outerEnd = earlyEnd;
    earlyEnd = new FlowInstructions.CloseGroup(group, outerEnd);
    Instruction body =
        called.contains(group)
            ? subroutine(group, capture.body(), close)
            : compile(capture.body(), close);
    earlyEnd = outerEnd;
    return new StorePosition(Registers.opened(group), body);
  }

  private Instruction subroutine(int group, Node body, Instruction next) throws PatternException {
    enclosures++;

    Instruction entry = compile(body, new CallInstructions.Return(group, next));
    enclosures--;
    // Of the groups that share a number, the first is compiled last, and is the one to call.
    subroutines.put(group, entry);
    return entry;
  }

  private Instruction repeat(Repeat repeat, Instruction next) throws PatternException {
    Node body = repeat.body();
    while (body instanceof Node.Sequence sequence && sequence.items().size() == 1) {
      body = sequence.items().get(0);
    }
    if (body instanceof Literal literal) {
      CharSet set = CharSet.ofRanges(literal.character(), literal.character());
      return RunInstructions.of(set, repeat, utf8, next);
    }
    if (body instanceof Node.OneOf oneOf) {
      return RunInstructions.of(oneOf.set(), repeat, utf8, next);
    }
    int choices = repeat.greed() == Greed.POSSESSIVE ? registerCount++ : NO_REGISTER;
    Instruction exit = choices == NO_REGISTER ? next : new Commit(choices, NO_REGISTER, next);
    Instruction rounds = repeat.max() <= 1 ? compile(body, exit) : loop(repeat, body, exit);
    if (repeat.max() == 0) {
      return next; // Its groups have been compiled all the same, for calls.
    }
    if (repeat.min() == 0) {
      rounds = repeat.greed() == Greed.LAZY ? new Fork(exit, rounds) : new Fork(rounds, exit);
    }
    return choices == NO_REGISTER
        ? rounds
        : new Enter(rounds.first, choices, rounds, Instruction.FAIL);
  }

  /** Compiles one round or more. */
  private Instruction loop(Repeat repeat, Node body, Instruction next) throws PatternException {
    boolean unbounded = repeat.max() == Node.UNBOUNDED;
    int rounds = unbounded && repeat.min() <= 1 ? NO_REGISTER : registerCount++;
    int roundStart = unbounded ? registerCount++ : NO_REGISTER;
    Loop loop = new Loop(repeat, rounds, roundStart, next);
    Instruction round = compile(body, loop);
    round = unbounded ? new StorePosition(roundStart, round) : round;
    loop.close(round);
    return rounds == NO_REGISTER ? round : new Store(rounds, 0, round);
  }

  private Instruction look(Look look, Instruction yes, Instruction no) throws PatternException {
    int choices = registerCount++;
    int place = registerCount++;
    Instruction commit = new Commit(choices, place, look.negated() ? no : yes);
    Instruction outerEnd = earlyEnd;
    earlyEnd = commit;
    enclosures++;
    Instruction body = look.behind() ? behind(look, commit) : choice(look.branches(), commit);
    earlyEnd = outerEnd;
    enclosures--;
    ByteSet first = yes.first.union(no.first);
    return new StorePosition(place, new Enter(first, choices, body, look.negated() ? yes : no));
  }

  private Instruction behind(Look look, Instruction next) throws PatternException {
    lookbehinds++;
    Instruction instruction = Instruction.FAIL;
    for (int i = look.branches().size() - 1; i >= 0; i--) {
      Node branch = look.branches().get(i);
      instruction =
          new Fork(
              new TextInstructions.Back(widths.of(branch, look, depth), compile(branch, next)),
              instruction);
    }
    lookbehinds--;
    return instruction;
  }

  private Instruction conditional(Node.Conditional conditional, Instruction next)
      throws PatternException {
    List<Node> branches = conditional.branches();
    Instruction no = branches.size() > 1 ? compile(branches.get(1), next) : next;
    Instruction yes = compile(branches.get(0), next);
    Node.Condition condition = conditional.condition();
    if (condition instanceof Look look) {
      return look(look, yes, no);
    } else if (condition instanceof Node.IsInCall inCall) {
      return new CallInstructions.IfInCall(groups.resolve(inCall.group()), yes, no);
    } else if (condition instanceof Node.IsCaptured captured) {
      int number = captured.bareName() ? recursionNumber(captured.group()) : -1;
      if (number < 0) {
        return new FlowInstructions.IfCaptured(groups.resolve(captured.group()), yes, no);
      }
      Reference group = new Reference(number, null, captured.group().offset());
      return new CallInstructions.IfInCall(
          number == 0 ? List.of() : groups.resolve(group), yes, no);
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
