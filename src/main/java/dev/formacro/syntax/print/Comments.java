package dev.formacro.syntax.print;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * A script's comments, handed out in source order as the printer passes them. One that stands where
 * none is printed goes to the next place that takes one, so none is lost.
 */
final class Comments {
  private final String source;
  private final List<Comment> all;
  private final String lineBreak;
  private int next;

  Comments(Script script) {
    this.source = script.source();
    this.all = script.comments();
    boolean allCrLf = source.contains("\r\n") && !source.replace("\r\n", "").contains("\n");
    this.lineBreak = allCrLf ? "\r\n" : "\n";
  }

  String source() {
    return source;
  }

  String lineBreak() {
    return lineBreak;
  }

  boolean anyBefore(int limit) {
    return next < all.size() && all.get(next).span().start() < limit;
  }

  /** Tells whether a comment that is not yet printed starts in a stretch of the source. */
  boolean anyBetween(int from, int to) {
    int low = next;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).span().start() < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < all.size() && all.get(low).span().start() < to;
  }

  /** Returns where the next comment starts. */
  int position() {
    return all.get(next).span().start();
  }

  /** Tells whether only white space is before the next comment on its line. */
  boolean startsLine() {
    return isLineBreak(charAt(skipBlanks(position() - 1, -1)));
  }

  /** Tells whether only white space is after the next comment on its line. */
  boolean endsLine() {
    return isLineComment() || isLineBreak(charAt(skipBlanks(all.get(next).span().end(), 1)));
  }

  private boolean isLineComment() {
    return !all.get(next).text().startsWith("/*");
  }

  /** Takes the next comment. The lines of a starred one follow the indentation. */
  Doc take() {
    List<String> lines =
        all.get(next++).text().lines().map(Comments::withoutTrailingBlanks).toList();
    List<String> rest = lines.subList(1, lines.size());
    if (rest.isEmpty() || !rest.stream().allMatch(line -> line.trim().startsWith("*"))) {
      return Doc.text(String.join(lineBreak, lines));
    }
    List<Doc> parts = new ArrayList<>(List.of(Doc.text(lines.get(0))));
    for (String line : rest) {
      parts.add(Doc.HARD_LINE);
      parts.add(Doc.text(" " + line.trim()));
    }
    return Doc.of(parts);
  }

  /** Passes the comments in text that is printed as it was written. */
  void skipBefore(int limit) {
    while (anyBefore(limit)) {
      next++;
    }
  }

  /** Takes the comments before a node, each followed by a space or a line break, as it was. */
  Doc leading(Node node) {
    if (!anyBefore(node.span().end())) {
      return Doc.NOTHING;
    }
    List<Doc> parts = new ArrayList<>();
    for (int start = start(node); anyBefore(start); ) {
      Doc gap = endsLine() ? Doc.HARD_LINE : Doc.text(" ");
      parts.add(take());
      parts.add(gap);
    }
    return Doc.of(parts);
  }

  /** Takes the comments for the end of a line of code that reaches to an offset. */
  Doc trailing(int codeEnd, int limit) {
    List<Doc> parts = new ArrayList<>();
    boolean isOpen = true;
    while (isOpen && anyBefore(limit) && (position() < codeEnd || !startsLine())) {
      isOpen = !isLineComment();
      parts.add(takeAtLineEnd());
    }
    return parts.isEmpty() ? Doc.NOTHING : Doc.of(parts);
  }

  /** Takes the comments that follow an operand in mid-line, before its operator. */
  Doc afterOperand(Node operand) {
    List<Doc> parts = new ArrayList<>();
    int at = pastParentheses(operand.span().end());
    while (anyBefore(at + 1) && position() == at && !endsLine()) {
      at = pastParentheses(all.get(next).span().end());
      parts.add(takeInLine());
    }
    return parts.isEmpty() ? Doc.NOTHING : Doc.of(parts);
  }

  private int pastParentheses(int offset) {
    int at = skipBlanks(offset, 1);
    while (charAt(at) == ')') {
      at = skipBlanks(at + 1, 1);
    }
    return at;
  }

  /** Takes the next comment, to follow code on its line. */
  Doc takeInLine() {
    return Doc.of(Doc.text(" "), take()).weightless();
  }

  /** Takes the next comment, for the end of a line. */
  Doc takeAtLineEnd() {
    return Doc.of(takeInLine(), Doc.BREAK);
  }

  /** Takes the comments that end their lines before an offset; a line break must follow. */
  Doc onLinesBefore(int limit) {
    List<Doc> parts = new ArrayList<>();
    while (anyBefore(limit) && endsLine()) {
      parts.add(parts.isEmpty() && !startsLine() ? takeAtLineEnd() : Doc.of(Doc.HARD_LINE, take()));
    }
    return parts.isEmpty() ? Doc.NOTHING : Doc.of(parts);
  }

  /** Returns where a node starts, inside any parentheses, which may not be printed. */
  static int start(Node node) {
    Node first = node;
    while (startsWithChild(first)) {
      first = first.children().get(0);
    }
    return Math.max(node.span().start(), first.span().start());
  }

  private static boolean startsWithChild(Node node) {
    return node instanceof Statement.ExpressionStatement
        || node instanceof Expression.Binary
        || node instanceof Expression.Ternary
        || node instanceof Expression.Index
        || node instanceof Expression.DynamicCall
        || node instanceof Expression.DynamicCallable
        || node instanceof Expression.Assignment
        || node instanceof Expression.CompoundAssignment
        || node instanceof Expression.ReferenceAssignment
        || (node instanceof Expression.Increment increment && !increment.prefix())
        || (node instanceof Clause.Argument argument && !argument.spread())
        || (node instanceof Clause.Item item && !item.spread())
        || (node instanceof Clause.Slot slot && slot.target() != null)
        || (node instanceof Clause.Arm arm && !arm.conditions().isEmpty());
  }

  boolean hasBlankLineBefore(int offset) {
    int breaks = 0;
    for (int at = Math.min(offset, source.length()) - 1;
        at >= 0 && source.charAt(at) <= ' ';
        at--) {
      breaks += charAt(at) == '\n' || (charAt(at) == '\r' && charAt(at + 1) != '\n') ? 1 : 0;
    }
    return breaks > 1;
  }

  /** Returns how far a line is indented, up to an offset that starts its text. */
  int indentationAt(int offset) {
    return offset - 1 - skipBlanks(offset - 1, -1);
  }

  /** Returns the first offset from one on, in a direction, that holds no space or tab. */
  int skipBlanks(int offset, int step) {
    int at = offset;
    while (charAt(at) == ' ' || charAt(at) == '\t') {
      at += step;
    }
    return at;
  }

  /** Returns a character of the source; outside it there are only line breaks. */
  char charAt(int offset) {
    return offset >= 0 && offset < source.length() ? source.charAt(offset) : '\n';
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static String withoutTrailingBlanks(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) <= ' ') {
      end--;
    }
    return line.substring(0, end);
  }
}
