package dev.formacro.settings;

import dev.formacro.diagnostic.Span;
import dev.formacro.files.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A {@code .env} file. It stands alone: the process's environment is never read. Immutable.
 *
 * <pre>{@code
 * Map<String, Object> constants = EnvFile.read(path).check().required("VAT").constants();
 * MacroEngine engine = MacroEngine.builder().constants(constants).build();
 * }</pre>
 */
public final class EnvFile {
  private final TextFile file;
  private final Map<String, Entry> entries;

  private EnvFile(TextFile file) {
    this.file = file;
    this.entries = EntryReader.read(file);
  }

  /**
   * Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
   *
   * @throws SettingsException if it is malformed
   */
  public static EnvFile read(Path path) throws IOException {
    return new EnvFile(TextFile.read(path));
  }

  /**
   * Reads a text. The name is for messages.
   *
   * @throws SettingsException if it is malformed
   */
  public static EnvFile parse(String name, String text) {
    return new EnvFile(TextFile.of(name, text));
  }

  /** Returns every entry as a constant, as {@link Checks#constants} does without any check. */
  public Map<String, Object> constants() {
    return check().constants();
  }

  /**
   * Returns a line for each value that probably does not hold what its author meant, such as {@code
   * "C:\temp"}, which has a tab. Log them, or show them to whoever keeps the file. Each starts with
   * {@code file:line:column: warning:}, and none quotes a value.
   */
  public List<String> warnings() {
    return Pitfalls.in(file, entries);
  }

  /** Starts to say which entries macros may see, and what those must be. */
  public Checks check() {
    return new Checks(file, entries);
  }

  /** Returns an entry's value as text, with its escapes and references resolved. */
  public Optional<String> get(String name) {
    return Optional.ofNullable(entries.get(name)).map(Entry::value);
  }

  /**
   * Returns the file with a value changed in place, or added at the end. A value that was quoted
   * stays quoted, and so stays text.
   *
   * @throws IllegalArgumentException if no entry can have the name
   */
  public EnvFile with(String name, String value) {
    Entry old = entries.get(name);
    if (old != null) {
      return replacing(old.written(), old.quotes().spell(value));
    }
    if (!EntryReader.isName(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is no name; use letters, digits and _");
    }
    String text = text();
    boolean endsLine = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
    String line = name + "=" + Quotes.NONE.spell(value) + file.lineBreak();
    return replacing(
        new Span(text.length(), text.length()), endsLine ? line : file.lineBreak() + line);
  }

  /**
   * Returns the file without an entry's lines, if it has them.
   *
   * @throws SettingsException if another value refers to the entry
   */
  public EnvFile without(String name) {
    Entry old = entries.get(name);
    return old == null ? this : replacing(old.lines(), "");
  }

  /** Returns the file's text, with its line breaks as they are stored. */
  public String text() {
    return file.exactText();
  }

  /** Stores the file in the encoding that it was read in, whole or not at all. */
  public void writeTo(Path path) throws IOException {
    file.writeTo(path);
  }

  private EnvFile replacing(Span old, String text) {
    String edited = text().substring(0, old.start()) + text + text().substring(old.end());
    return new EnvFile(file.withExactText(edited));
  }
}
