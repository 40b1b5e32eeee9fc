package dev.formacro.form.plan;

import dev.formacro.check.flow.FormPart;
import dev.formacro.check.flow.PossibleReads;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A computed field is to wait for as many in a range as it can without a cycle.
 *
 * @param to the number after the last of the range
 */
record Wish(int reader, int from, int to) {
  /** The reasons to wait, strongest first. Among equals, the form's order decides. */
  private enum Reason {
    NAMES_EARLIER(true),
    NAMES_LATER(false),
    MATCHES_EARLIER(true),
    BROWSES_FORM(true),
    BROWSES_EARLIER(true),
    MAY_READ_LATER(false);

    private final boolean earlier;

    Reason(boolean earlier) {
      this.earlier = earlier;
    }

    Stream<FormPart> parts(int reader, PossibleReads reads) {
      return switch (this) {
        case NAMES_EARLIER, NAMES_LATER ->
            reads.named().stream().filter(field -> !reads.direct().contains(field));
        case MATCHES_EARLIER -> reads.matched().stream();
        case BROWSES_FORM -> browsed(reads).filter(FormPart::isRoot);
        case BROWSES_EARLIER -> browsed(reads).filter(part -> !part.isRoot());
        // A field that goes through all of a part in which it stands sees those before it only.
        case MAY_READ_LATER ->
            Stream.of(
                    reads.matched().stream(),
                    reads.tested().stream(),
                    reads.picked().stream(),
                    reads.whole().stream().filter(part -> part.first() > reader))
                .flatMap(parts -> parts);
      };
    }
  }

  /** Returns the wishes of fields that have these reads, strongest first. */
  static List<Wish> all(List<PossibleReads> reads) {
    List<Wish> wishes = new ArrayList<>();
    for (Reason reason : Reason.values()) {
      for (int reader = 0; reader < reads.size(); reader++) {
        for (FormPart part : reason.parts(reader, reads.get(reader)).toList()) {
          int from = reason.earlier ? part.first() : Math.max(reader + 1, part.first());
          int to = reason.earlier ? Math.min(reader, part.end()) : part.end();
          if (from < to) {
            add(new Wish(reader, from, to), wishes);
          }
        }
      }
    }
    return wishes;
  }

  /** Joins a wish to the last one if it goes on from that. */
  private static void add(Wish wish, List<Wish> wishes) {
    Wish last = wishes.isEmpty() ? null : wishes.get(wishes.size() - 1);
    if (last != null && last.reader == wish.reader && last.to == wish.from) {
      wishes.set(wishes.size() - 1, new Wish(wish.reader, last.from, wish.to));
    } else {
      wishes.add(wish);
    }
  }

  /** Looking for a key may also mean leaving that field out, so it is no stronger than browsing. */
  private static Stream<FormPart> browsed(PossibleReads reads) {
    Set<FormPart> parts = new LinkedHashSet<>(reads.whole());
    parts.addAll(reads.picked());
    parts.addAll(reads.tested());
    return parts.stream();
  }
}
