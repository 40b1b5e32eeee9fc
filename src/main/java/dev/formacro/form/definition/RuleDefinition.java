package dev.formacro.form.definition;

import java.util.List;

/** A rule as its author gave it. Its message may be empty. */
public record RuleDefinition(List<LocatedText> fields, String message, LocatedText macro) {}
