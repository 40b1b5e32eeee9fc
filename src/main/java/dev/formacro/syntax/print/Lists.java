package dev.formacro.syntax.print;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays out items with commas between them, and the comments among them. */
final class Lists {
  private final Comments comments;
  private final Function<Node, Doc> itemDoc;

  Lists(Comments comments, Function<Node, Doc> itemDoc) {
    this.comments = comments;
    this.itemDoc = itemDoc;
  }

  /** Lays out a list without brackets, as after {@code echo}. */
  Doc plain(List<? extends Node> items) {
    List<Doc> parts = new ArrayList<>();
    for (Node item : items) {
      Doc doc = Doc.of(Doc.indent(comments.leading(item)), itemDoc.apply(item));
      parts.add(parts.isEmpty() ? doc : Doc.indent(Doc.text(","), Doc.LINE, doc));
    }
    return Doc.group(Doc.of(parts));
  }

  /** Lays out the arguments of a call. A last closure or array opens on the line of the call. */
  Doc arguments(List<? extends Node> items, int end) {
    boolean mayHug = !items.isEmpty() && !hasCommentsAround(items, end);
    List<Doc> docs = new ArrayList<>();
    Doc ordinary = Doc.group(Doc.around("(", inside(items, end, Doc.NOTHING, docs), ")"));
    if (!mayHug
        || !(items.get(items.size() - 1) instanceof Clause.Argument last)
        || !opensBlock(last.value())) {
      return ordinary;
    }
    List<Doc> before = new ArrayList<>(List.of(Doc.text("(")));
    for (Doc doc : docs.subList(0, docs.size() - 1)) {
      before.add(Doc.around("", doc, ", "));
    }
    Doc head = Doc.flat(Doc.of(before));
    if (head.size.multiline() || head.size.broken()) {
      return ordinary;
    }
    Doc hugged = docs.get(docs.size() - 1);
    Doc opening =
        last.value() instanceof Expression.Closure ? hugged : Doc.text(hugged.firstText());
    return Doc.choice(Doc.of(head, opening), Doc.of(head, hugged, Doc.text(")")), ordinary);
  }

  private static boolean opensBlock(Expression value) {
    return value instanceof Expression.Closure
        || value instanceof Expression.Match
        || (value instanceof Expression.ArrayLiteral array && !array.items().isEmpty());
  }

  private boolean hasCommentsAround(List<? extends Node> items, int end) {
    Node last = items.get(items.size() - 1);
    return comments.anyBefore(Comments.start(last)) || comments.anyBetween(last.span().end(), end);
  }

  /** Lays out what is between two brackets, for the caller to group with them. */
  Doc inside(List<? extends Node> items, int end, Doc lastComma) {
    return inside(items, end, lastComma, new ArrayList<>());
  }

  private Doc inside(List<? extends Node> items, int end, Doc lastComma, List<Doc> docs) {
    List<Doc> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      boolean isLast = i == items.size() - 1;
      int limit = isLast ? end : Comments.start(items.get(i + 1));
      parts.add(i == 0 ? Doc.SOFT_LINE : gapBefore(item));
      parts.add(comments.leading(item));
      docs.add(itemDoc.apply(item));
      parts.add(docs.get(i));
      int comma = isLast ? end : item.span().end();
      boolean isHole = item instanceof Clause.Slot slot && slot.target() == null;
      while (!isHole && comments.anyBefore(limit) && !comments.endsLine() && isBeforeComma(comma)) {
        parts.add(comments.takeInLine());
      }
      parts.add(!isLast || isHole ? Doc.text(",") : lastComma);
      if (comments.anyBefore(limit) && !comments.startsLine() && comments.endsLine()) {
        parts.add(comments.takeAtLineEnd());
      }
    }
    if (items.isEmpty() && !comments.anyBefore(end)) {
      return Doc.NOTHING;
    }
    while (comments.anyBefore(end)) {
      boolean isInline = parts.isEmpty() && !comments.endsLine();
      Doc comment = comments.take();
      if (isInline && !comments.anyBefore(end)) {
        return comment;
      }
      parts.add(Doc.of(Doc.HARD_LINE, comment));
    }
    return Doc.of(Doc.indent(Doc.of(parts)), Doc.SOFT_LINE);
  }

  /** A list that is broken into lines keeps a blank one between two items. */
  private Doc gapBefore(Node item) {
    int start = item.span().start();
    return comments.hasBlankLineBefore(comments.anyBefore(start) ? comments.position() : start)
        ? Doc.of(Doc.SOFT_LINE, Doc.LINE)
        : Doc.LINE;
  }

  /** Tells whether the next comment comes before the comma that follows an offset. */
  private boolean isBeforeComma(int itemEnd) {
    int at = itemEnd;
    while (at < comments.position() && comments.charAt(at) != ',') {
      at++;
    }
    return at >= comments.position();
  }
}
