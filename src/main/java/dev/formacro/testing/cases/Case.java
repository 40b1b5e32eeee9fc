package dev.formacro.testing.cases;

import dev.formacro.document.Item;
import dev.formacro.testing.coverage.Coverage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One case of a file. A mistake in it shows when it is run, and fails this case alone. */
public final class Case {
  private static final List<String> KEYS =
      Stream.of(List.of("name", "values"), Expectations.KEYS, CaseInputReader.SHARED_KEYS)
          .flatMap(List::stream)
          .toList();

  private final Path file;
  private final Item item;
  private final CaseInput defaults;
  private final SubjectRunner runner;

  Case(Path file, Item item, CaseInput defaults, SubjectRunner runner) {
    this.file = file;
    this.item = item;
    this.defaults = defaults;
    this.runner = runner;
  }

  /** Returns its name on one line, or else its place. */
  public String name() {
    return (item instanceof Item.Mapping keys
            && keys.get("name") instanceof Item.Scalar name
            && !name.text().isBlank())
        ? name.text().strip().replaceAll("[\\s\\p{Cc}]+", " ")
        : "the case on line " + line();
  }

  public int line() {
    return item.source().line(item.span().start());
  }

  /** Runs it, and returns what is wrong, each with its file and line. */
  public List<String> run(@Nullable Coverage coverage) {
    try {
      Item.Mapping keys = CaseFileException.requireKnownKeys(item, "a case", KEYS);
      refuseInapplicableKeys(keys, runner.subject());
      CaseInput input = CaseInputReader.read(keys, defaults);
      Expectations expected = Expectations.read(keys);
      CaseOutcome actual = runner.run(input, coverage);
      return new ExpectationChecker(file.toString(), runner.subject(), item, expected, actual)
          .problems();
    } catch (CaseFileException mistake) {
      return List.of(file + ":" + mistake.diagnostic());
    }
  }

  static void refuseInapplicableKeys(Item.Mapping keys, Subject subject) {
    for (String key :
        subject.isForm() ? List.of("returned", "output") : List.of("page", "locale")) {
      Item.Entry entry = keys.entries().get(key);
      if (entry != null) {
        throw new CaseFileException(
            entry.key(),
            key + " is not for a " + (subject.isForm() ? "form" : "macro"),
            "remove it");
      }
    }
  }
}
