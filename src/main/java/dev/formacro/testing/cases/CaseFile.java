package dev.formacro.testing.cases;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.DocumentException;
import dev.formacro.document.Documents;
import dev.formacro.document.Item;
import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A file of cases for one macro or form.
 *
 * @param root the whole document
 * @param defaults what the file sets for all of its cases
 */
public record CaseFile(Path path, Item.Mapping root, Subject subject, CaseInput defaults) {
  private static final List<String> KEYS =
      Stream.concat(Stream.of("macro", "form", "cases"), CaseInputReader.SHARED_KEYS.stream())
          .toList();

  /** Returns the case files in a folder, of which there must be one; or else the file itself. */
  public static List<Path> find(Path path) throws FileException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> found = Folders.filesIn(path).stream().filter(CaseFile::hasName).toList();
    if (found.isEmpty()) {
      throw new FileException(
          path.toString(), "there is no case file (*.test.yaml) in this folder");
    }
    return found;
  }

  /** Tells whether a file is named as a case file. */
  public static boolean hasName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".test.yaml") || name.endsWith(".test.yml");
  }

  /** Reads all that is not in a single case. */
  public static CaseFile parse(Path path, String text) throws FileException {
    try {
      Item.Mapping root =
          CaseFileException.requireKnownKeys(Documents.yaml(text), "a case file", KEYS);
      Subject subject = subject(path, root);
      Case.refuseInapplicableKeys(root, subject);
      return new CaseFile(path, root, subject, CaseInputReader.read(root, CaseInput.NONE));
    } catch (DocumentException e) {
      throw unreadable(path, e.diagnostic());
    } catch (CaseFileException e) {
      throw unreadable(path, e.diagnostic());
    }
  }

  /** Reads a file's cases, of which there must be one, and the macro or form that it names. */
  public static List<Case> read(Path path, MacroEngine engine) throws FileException {
    return parse(path, TextFile.read(path).text()).cases(engine);
  }

  public List<Case> cases(MacroEngine engine) throws FileException {
    if (!(root.get("cases") instanceof Item.Sequence cases) || cases.items().isEmpty()) {
      Item.Entry entry = root.entries().get("cases");
      Diagnostic none = (entry == null ? root : entry.key()).error("case", "this file has no case");
      throw unreadable(path, none.withSuggestion("list them under cases:, each after a dash"));
    }
    SubjectRunner runner = new SubjectRunner(subject, engine);
    return cases.items().stream().map(item -> new Case(path, item, defaults, runner)).toList();
  }

  private static Subject subject(Path path, Item.Mapping root) {
    Item form = root.get("form");
    Item named = form == null ? root.get("macro") : form;
    if (named == null || (form != null && root.get("macro") != null)) {
      throw new CaseFileException(
          root,
          "a case file tests one macro or one form",
          "start it with macro: FILE or form: FILE");
    }
    String name = CaseFileException.requireText(named, form == null ? "macro" : "form");
    Path file;
    try {
      file = path.resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new CaseFileException(
          named, "this is no file name here", "if it is not ASCII, set LC_ALL=C.UTF-8");
    }
    if (!Files.exists(file)) {
      throw new CaseFileException(
          named,
          "there is no file " + YamlText.word(name),
          "give its path from this file's folder");
    }
    return new Subject(file, form != null);
  }

  private static FileException unreadable(Path path, Diagnostic diagnostic) {
    return new FileException(
        path + ":" + diagnostic.line() + ":" + diagnostic.column(),
        diagnostic.message()
            + diagnostic.suggestion().map("; "::concat).orElse("")
            + "\n"
            + diagnostic.excerpt());
  }
}
