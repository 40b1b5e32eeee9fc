package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The errors of one parse, up to a fixed number. */
final class ParseErrors {
  private final Source source;
  private final int most;
  private final List<Diagnostic> errors = new ArrayList<>();

  /** Counts repeats too, since explaining each one takes time. */
  private int found;

  ParseErrors(Source source, int most) {
    this.source = source;
    this.most = most;
  }

  void add(ParseError fault) {
    if (!isFull()) {
      found++;
      Diagnostic error = fault.in(source);
      if (!errors.contains(error)) {
        errors.add(error);
      }
    }
  }

  boolean isFull() {
    return found >= most;
  }

  List<Diagnostic> inSourceOrder() {
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(error -> error.span().start()));
    }
    return errors;
  }
}
