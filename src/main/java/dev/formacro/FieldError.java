package dev.formacro;

/**
 * An invalid field.
 *
 * @param field its path, without a last {@code .0}: {@code person.age}
 * @param message for the person who fills in the form: that of {@code fail()}, or a general one
 */
public record FieldError(String field, String message) {}
