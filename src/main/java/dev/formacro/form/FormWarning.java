package dev.formacro.form;

import dev.formacro.diagnostic.Diagnostic;

/**
 * Something for a macro's author to look at, which does not make a submission invalid.
 *
 * @param field the path of the computed field, or of the rule's first field
 * @param diagnostic what happened, and where
 */
public record FormWarning(String field, Diagnostic diagnostic) {}
