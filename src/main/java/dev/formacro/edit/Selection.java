package dev.formacro.edit;

/**
 * A line or a statement that a {@link MacroEditor} has found. New code gets its indentation and the
 * macro's line breaks. Each method gives the edited macro, or throws an {@link EditException}.
 *
 * <p>A line is only text, whereas a statement keeps its place in the macro: a body without braces
 * gets them when it has to hold more or less than one statement.
 */
public sealed interface Selection permits LineSelection, StatementSelection {
  /** Puts code before it. */
  MacroEditor insertBefore(String code);

  /** Puts code after it. */
  MacroEditor insertAfter(String code);

  /** Puts code in its place. */
  MacroEditor replace(String code);

  /** Takes it out, with its line if nothing else is on that. */
  MacroEditor remove();
}
