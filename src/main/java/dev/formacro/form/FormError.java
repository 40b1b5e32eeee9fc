package dev.formacro.form;

import dev.formacro.diagnostic.Diagnostic;
import java.util.Optional;

/**
 * A reason why a submission is not valid.
 *
 * @param field its path, with the index of each row: {@code lines.2.price}
 * @param message for the person who fills in the form
 * @param diagnostic for the macro's author, if a macro failed or a limit was reached
 */
public record FormError(String field, String message, Optional<Diagnostic> diagnostic) {}
