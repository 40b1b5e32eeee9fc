package dev.formacro.edit;

import dev.formacro.MacroEngine;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.edit.rename.FieldRename;
import dev.formacro.edit.rename.FieldsInMacro;
import dev.formacro.edit.rename.NamesInMacro;
import dev.formacro.edit.rename.RenamePlan;
import dev.formacro.edit.rename.TextEdit;
import dev.formacro.files.TextFile;
import dev.formacro.internal.Internals;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Changes a macro, and leaves every byte outside the change as it was. Immutable: each edit gives a
 * new editor, or throws an {@link EditException}, as it does if the result would not parse.
 *
 * <pre>{@code
 * String edited = MacroEditor.of(source).renameField("order.price", "net").source();
 * }</pre>
 */
public final class MacroEditor {
  private final TextFile file;
  private final MacroEngine engine;
  private final Script tree;
  private final List<Diagnostic> warnings;

  private MacroEditor(TextFile file, MacroEngine engine, List<Diagnostic> warnings) {
    this.file = file;
    this.engine = engine;
    this.tree = Parser.parse(file.exactText(), engine.limits());
    this.warnings = List.copyOf(warnings);
  }

  /** Starts on a macro's text, as {@link #of(String, MacroEngine)} does for the standard engine. */
  public static MacroEditor of(String source) {
    return of(source, MacroEngine.standard());
  }

  /**
   * Starts on a macro's text, with an engine's limits and functions.
   *
   * @throws MacroException if it does not parse
   */
  public static MacroEditor of(String source, MacroEngine engine) {
    return new MacroEditor(TextFile.of("the macro", source), engine, List.of());
  }

  /**
   * Starts on a file, whose encoding {@link #writeTo} keeps.
   *
   * @throws MacroException if it does not parse
   */
  public static MacroEditor read(Path path, MacroEngine engine) throws IOException {
    return new MacroEditor(TextFile.read(path), engine, List.of());
  }

  /**
   * Renames a field, if the macro uses it. A name that it already uses is refused, and what cannot
   * be renamed safely is left as it is and added to the {@link #warnings}.
   *
   * @param path such as {@code person.born}, or {@code lines.price} for a field in every row
   * @param name the new last key, or the whole new path
   * @throws IllegalArgumentException if these are not two names for a field in one place
   */
  public MacroEditor renameField(String path, String name) {
    return apply(FieldsInMacro.find(tree, registry(), FieldRename.of(path, name)));
  }

  /**
   * Renames a variable in all functions. A name that is in use anywhere is refused.
   *
   * @param old with or without the dollar sign, as is the new name
   */
  public MacroEditor renameVariable(String old, String name) {
    return apply(NamesInMacro.variable(tree, old, name));
  }

  /**
   * Renames a function where it is declared, called, or named as a builtin's callback. A name that
   * is in use is refused, and other strings that hold the old one are added to the {@link
   * #warnings}.
   */
  public MacroEditor renameFunction(String old, String name) {
    return apply(NamesInMacro.function(tree, registry(), old, name));
  }

  /** Adds a function's declaration at the end. Refuses a name that the macro declares already. */
  public MacroEditor addFunction(String declaration) {
    return new Functions(this).add(declaration);
  }

  /** Replaces the function of that name where it stands, or else adds it. */
  public MacroEditor addOrReplaceFunction(String declaration) {
    return new Functions(this).addOrReplace(declaration);
  }

  /** Removes a function with its doc comment. Refuses one that is missing or is still called. */
  public MacroEditor removeFunction(String name) {
    return new Functions(this).remove(name);
  }

  /** Selects a line by its number, from 1. */
  public Selection line(int number) {
    return LineSelection.numbered(this, number);
  }

  /** Selects the line that holds a text. Refuses none, and several. */
  public Selection line(String text) {
    return LineSelection.holding(this, text);
  }

  /** Selects the statement of a type that passes a test. Refuses none, and several. */
  public <T extends Statement> Selection statement(Class<T> type, Predicate<? super T> test) {
    return StatementSelection.only(this, type, test);
  }

  /** Returns the macro's text as it is now. */
  public String source() {
    return tree.source();
  }

  /** Returns the macro's tree as it is now. */
  public Script tree() {
    return tree;
  }

  /**
   * Returns what the renames so far had to leave to a person, each pointing into the text before
   * its edit. The code is {@code computed-key} or {@code possible-use}.
   */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Stores the macro, whole or not at all, in the encoding that it was read in or else UTF-8. */
  public void writeTo(Path path) throws IOException {
    file.writeTo(path);
  }

  Source lines() {
    return new Source(source());
  }

  String lineBreak() {
    return file.lineBreak();
  }

  Registry registry() {
    return Internals.config(engine).registry();
  }

  MacroEngine engine() {
    return engine;
  }

  MacroEditor apply(List<TextEdit> changes) {
    return edited(changes, warnings);
  }

  private MacroEditor apply(RenamePlan findings) {
    if (!findings.errors().isEmpty()) {
      throw new EditException("", findings.errors().get(0));
    }
    List<Diagnostic> all = new ArrayList<>(warnings);
    all.addAll(findings.warnings());
    return edited(findings.changes(), all);
  }

  private MacroEditor edited(List<TextEdit> changes, List<Diagnostic> warnings) {
    try {
      String text = TextEdit.applyUpTo(source(), changes, engine.limits().source());
      return new MacroEditor(file.withExactText(text), engine, warnings);
    } catch (MacroException e) {
      throw new EditException("the edited macro would not parse: ", e.diagnostic());
    }
  }
}
