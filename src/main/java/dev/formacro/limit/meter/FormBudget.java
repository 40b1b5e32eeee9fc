package dev.formacro.limit.meter;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;

/**
 * What is left of {@link Limits#formMemory} while a form is loaded. Each part of a definition is
 * paid for before it is built, at a price that also bounds the time that it takes.
 */
public final class FormBudget {
  /** Tells a host how to raise the limit. */
  public static final String ADVICE = "the host can raise it with Limits.withFormMemory";

  /** A part of a definition, at which an error can point. */
  public interface Place {
    Diagnostic error(String code, String message);

    /** Returns the start of a text. */
    static Place startOf(String text) {
      return (code, message) -> Diagnostic.error(code, message, new Source(text), Span.NONE);
    }
  }

  /** The limit was reached, which ends the loading. */
  public static final class Exceeded extends Abort {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    private Exceeded(Diagnostic diagnostic) {
      super(diagnostic.message(), null);
      this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
      return diagnostic;
    }
  }

  private final long limit;
  private long spent;

  public FormBudget(Limits limits) {
    this.limit = limits.formMemory();
  }

  /** Returns a budget for a document that is the host's own. */
  public static FormBudget unlimited() {
    return new FormBudget(Limits.DEFAULT.withFormMemory(Long.MAX_VALUE));
  }

  /** Pays for a part of the definition, or throws {@link Exceeded} with an error at that part. */
  public void pay(long bytes, Place place) {
    if (bytes > limit - spent) {
      String message = "the form is too large for the form memory limit of " + limit + " bytes";
      throw new Exceeded(place.error("limit", message).withSuggestion(ADVICE));
    }
    spent += bytes;
  }

  /** Gives back what was paid for something that is no longer held. */
  public void refund(long bytes) {
    spent -= bytes;
  }

  public long spent() {
    return spent;
  }
}
