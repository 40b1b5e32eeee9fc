package dev.formacro.regex;

import dev.formacro.regex.Node.Atomic;
import dev.formacro.regex.Node.Condition;
import dev.formacro.regex.Node.Conditional;
import dev.formacro.regex.Node.Definitions;
import dev.formacro.regex.Node.IsCaptured;
import dev.formacro.regex.Node.IsInCall;
import dev.formacro.regex.Node.Look;
import dev.formacro.regex.Node.Reference;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads whatever starts with an opening parenthesis. */
final class GroupParser {
  /** PHP's own limit, which matters only to a host that has raised the nesting limit. */
  private static final int DEEPEST = 250;

  private static final String UNCLOSED = "missing closing parenthesis";
  private static final String NO_ASSERTION = "assertion expected after (?( or (?(?C)";

  private final PatternReader reader;
  private final GroupTable groups;
  private final Parser parser;
  private int depth;

  GroupParser(PatternReader reader, GroupTable groups, Parser parser) {
    this.reader = reader;
    this.groups = groups;
    this.parser = parser;
  }

  /** Reads on from after the parenthesis. Returns null for a mere setting of options. */
  @Nullable Node group() throws PatternException {
    int start = reader.offset() - 1;
    if (reader.take('?')) {
      return extension(start);
    }
    if (reader.peek() == '*' && reader.peek(1) != ')' && reader.peek(1) != PatternReader.END) {
      reader.skip(1);
      return reader.peek() >= 'a' && reader.peek() <= 'z' ? spelledOut(start) : Verbs.verb(reader);
    }
    if (reader.has(Option.NO_AUTO_CAPTURE)) {
      return Node.anyOf(body(false));
    }
    int number = groups.open(reader);
    return groups.close(number, Node.anyOf(body(false)));
  }

  private @Nullable Node extension(int start) throws PatternException {
    if (GroupTable.seesNumber(reader)) {
      int number = groups.readNumber(reader);
      Reference group = new Reference(number, null, reader.offset());
      close();
      return groups.call(group);
    }
    if (reader.atEnd()) {
      throw reader.error(UNCLOSED);
    }
    int kind = reader.peek();
    reader.skip(1);
    return switch (kind) {
      case '|' -> Node.anyOf(body(true));
      case '>' -> new Atomic(Node.anyOf(body(false)));
      case '=', '!' -> new Look(false, kind == '!', body(false), start);
      case '<' -> lookbehindOrNamed(start);
      case '\'' -> named('\'');
      case 'P' -> pythonStyle();
      case '&' -> groups.call(GroupTable.readName(reader, ')'));
      case 'R' -> {
        if (!reader.take(')')) {
          throw reader.error(
              "(?R (recursive pattern call) must be followed by a closing parenthesis");
        }
        yield groups.call(new Reference(0, null, start));
      }
      case '(' -> conditional(start);
      case '+' -> throw PatternException.malformed("digit expected after (?+ or (?-", start + 2);
      case 'C' -> throw PatternException.unsupported("a callout, (?C)", start);
      case '*' -> throw nonAtomic(start);
      default -> {
        reader.skip(-1);
        yield options();
      }
    };
  }

  private Node lookbehindOrNamed(int start) throws PatternException {
    if (reader.peek() == '*') {
      throw nonAtomic(start);
    }
    boolean negated = reader.take('!');
    return negated || reader.take('=') ? new Look(true, negated, body(false), start) : named('>');
  }

  /** Reads {@code (*atomic:...)} and its kin. */
  private Node spelledOut(int start) throws PatternException {
    String name = Verbs.word(reader);
    PatternException unknown = reader.error("(*alpha_assertion) not recognized");
    if (!reader.take(':')) {
      throw unknown;
    }
    return switch (name) {
      case "atomic" -> new Atomic(Node.anyOf(body(false)));
      case "pla", "positive_lookahead" -> new Look(false, false, body(false), start);
      case "nla", "negative_lookahead" -> new Look(false, true, body(false), start);
      case "plb", "positive_lookbehind" -> new Look(true, false, body(false), start);
      case "nlb", "negative_lookbehind" -> new Look(true, true, body(false), start);
      case "napla", "naplb", "non_atomic_positive_lookahead", "non_atomic_positive_lookbehind" ->
          throw nonAtomic(start);
      case "sr", "asr", "script_run", "atomic_script_run" ->
          throw PatternException.unsupported("a script run", start);
      default -> throw unknown;
    };
  }

  private static PatternException nonAtomic(int start) {
    return PatternException.unsupported("a non-atomic lookaround", start);
  }

  private Node pythonStyle() throws PatternException {
    if (reader.take('<')) {
      return named('>');
    }
    if (reader.take('>')) {
      return groups.call(GroupTable.readName(reader, ')'));
    }
    if (reader.take('=')) {
      return EscapeParser.backreference(GroupTable.readName(reader, ')'), reader);
    }
    throw reader.error(reader.atEnd() ? UNCLOSED : "unrecognized character after (?P");
  }

  private Node named(char terminator) throws PatternException {
    String name = reader.name(terminator);
    int number = groups.open(reader);
    groups.name(number, name, reader);
    return groups.close(number, Node.anyOf(body(false)));
  }

  /** Reads {@code (?i-s)}, which holds to the end of the enclosing group, or {@code (?i-s:...)}. */
  private @Nullable Node options() throws PatternException {
    Set<Option> outside = reader.options();
    boolean reset = reader.take('^');
    if (reset) {
      for (char letter : "imnsx".toCharArray()) {
        setOption(letter, false);
      }
    }
    boolean on = true;
    while (!reader.atEnd() && reader.peek() != ')' && reader.peek() != ':') {
      if (reader.peek() != '-') {
        setOption(reader.peek(), on);
      } else if (on && !reset) {
        on = false;
      } else {
        throw reader.error("invalid hyphen in option setting");
      }
      reader.skip(1);
    }
    if (!reader.take(':')) {
      close();
      return null;
    }
    Node body = Node.anyOf(body(false));
    reader.restore(outside);
    return body;
  }

  private void setOption(int letter, boolean on) throws PatternException {
    Option option =
        switch (letter) {
          case 'i' -> Option.CASELESS;
          case 'm' -> Option.MULTILINE;
          case 'n' -> Option.NO_AUTO_CAPTURE;
          case 's' -> Option.DOT_ALL;
          case 'x' -> Option.EXTENDED;
          case 'J' -> Option.DUPLICATE_NAMES;
          case 'U' -> Option.UNGREEDY;
          default -> throw reader.error("unrecognized character after (? or (?-");
        };
    reader.set(option, on);
    if (option == Option.EXTENDED) {
      reader.set(Option.EXTENDED_CLASSES, on && reader.peek(-1) == 'x');
    }
  }

  private Node conditional(int start) throws PatternException {
    int conditionStart = reader.offset();
    enter();
    Condition condition = condition();
    depth--;
    List<Node> branches = body(false);
    if (condition instanceof Definitions && branches.size() > 1) {
      throw PatternException.malformed(
          "DEFINE subpattern contains more than one branch", conditionStart);
    }
    if (branches.size() > 2) {
      throw PatternException.malformed(
          "conditional subpattern contains more than two branches", start);
    }
    return new Conditional(condition, branches);
  }

  private Condition condition() throws PatternException {
    if (reader.atEnd()) {
      throw reader.error(UNCLOSED);
    }
    if (reader.peek() == '?' || reader.peek() == '*') {
      return assertion();
    }
    if (reader.take("DEFINE)")) {
      return new Definitions();
    }
    if (reader.sees("VERSION>") || reader.sees("VERSION=")) {
      throw PatternException.unsupported("a VERSION condition", reader.offset());
    }
    if (reader.take("R&")) {
      return new IsInCall(GroupTable.readName(reader, ')'));
    }
    Reference group;
    if (GroupTable.seesNumber(reader)) {
      int number = groups.readNumber(reader);
      if (number == 0) {
        throw reader.error(GroupTable.NO_SUCH_GROUP);
      }
      group = new Reference(number, null, reader.offset() - 2);
    } else if (reader.take('<')) {
      group = GroupTable.readName(reader, '>');
    } else if (reader.take('\'')) {
      group = GroupTable.readName(reader, '\'');
    } else {
      return new IsCaptured(GroupTable.readName(reader, ')'), true);
    }
    if (!reader.take(')')) {
      throw reader.error("missing closing parenthesis for condition");
    }
    return new IsCaptured(group, false);
  }

  private Look assertion() throws PatternException {
    reader.skip(-1);
    parser.skipIgnored();
    int start = reader.offset();
    boolean plausible =
        reader.sees("(?=")
            || reader.sees("(?!")
            || reader.sees("(?<=")
            || reader.sees("(?<!")
            || reader.sees("(?C")
            || reader.sees("(*");
    reader.skip(1);
    if (plausible && group() instanceof Look look) {
      return look;
    }
    throw PatternException.malformed(NO_ASSERTION, start);
  }

  /** Reads a group's branches and its closing parenthesis. */
  private List<Node> body(boolean resetNumbers) throws PatternException {
    Set<Option> outside = reader.options();
    enter();
    List<Node> branches = parser.branches(resetNumbers);
    close();
    depth--;
    reader.restore(outside);
    return branches;
  }

  private void enter() throws PatternException {
    if (++depth > DEEPEST) {
      throw reader.error("parentheses are too deeply nested");
    }
    Nesting.enter(depth, reader.budget());
  }

  private void close() throws PatternException {
    if (!reader.take(')')) {
      throw reader.error(UNCLOSED);
    }
  }
}
