package example.order;

import static java.util.stream.Collectors.joining;

import dev.formacro.form.FormError;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Hands one page its error messages, so that none is lost for want of a place. */
public final class Messages {
  private final List<FormError> errors;
  private final Set<String> placed = new HashSet<>();

  Messages(List<FormError> errors) {
    this.errors = errors;
  }

  /** Returns the messages of the field with a path such as {@code lines.0.quantity}. */
  public String of(String field) {
    placed.add(field);
    return text(field::equals);
  }

  /** Returns the messages of the fields that the page has not asked for. */
  public String others() {
    return text(field -> !placed.contains(field));
  }

  private String text(Predicate<String> wanted) {
    return errors.stream()
        .filter(error -> wanted.test(error.field()))
        .map(FormError::message)
        .distinct()
        .collect(joining(" "));
  }
}
