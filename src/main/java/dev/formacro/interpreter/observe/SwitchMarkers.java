package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.syntax.Clause;
import org.jspecify.annotations.Nullable;

/** Marks the cases of one {@code switch}, to tell a case that is chosen from one fallen into. */
final class SwitchMarkers {
  /** The site of the switch, where an ordinary run is at the start of a case. */
  int site;

  /** Holds only from the end of a case to the start of the next, so no recursion can see it. */
  private boolean fallsThrough;

  /** Returns a case without its statements. */
  static Span label(Clause.Case node) {
    int start = node.span().start();
    return new Span(
        start, node.value() == null ? start + "default".length() : node.value().span().end());
  }

  /** Returns what is to run for a case's statements. */
  Block mark(Block body, boolean isLast, Runnable whenChosen) {
    return new Start(body.site, whenChosen).before(body, isLast ? null : new End(body.site));
  }

  private final class Start extends Marker {
    private final Runnable whenChosen;

    Start(int site, Runnable whenChosen) {
      super(site);
      this.whenChosen = whenChosen;
    }

    @Override
    void pass(Run run, @Nullable Object[] frame) {
      run.site = SwitchMarkers.this.site;
      if (!fallsThrough) {
        whenChosen.run();
      }
      fallsThrough = false;
    }
  }

  private final class End extends Marker {
    End(int site) {
      super(site);
    }

    @Override
    void pass(Run run, @Nullable Object[] frame) {
      fallsThrough = true;
    }
  }
}
