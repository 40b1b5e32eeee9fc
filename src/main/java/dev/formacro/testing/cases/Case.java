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
      Stream.of(List.of("name", "values"), Expectations.KEYS, SetupReader.SHARED_KEYS)
          .flatMap(List::stream)
          .toList();

  private final Path file;
  private final Item item;
  private final Setup defaults;
  private final Trial trial;

  Case(Path file, Item item, Setup defaults, Trial trial) {
    this.file = file;
    this.item = item;
    this.defaults = defaults;
    this.trial = trial;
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
      Item.Mapping keys = Mistake.unlessKnown(item, "a case", KEYS);
      refuseMisfits(keys, trial.subject());
      Setup setup = SetupReader.read(keys, defaults);
      Expectations expected = Expectations.read(keys);
      Behaviour actual = trial.run(setup, coverage);
      return new Judge(file.toString(), trial.subject(), item, expected, actual).problems();
    } catch (Mistake mistake) {
      return List.of(file + ":" + mistake.diagnostic());
    }
  }

  static void refuseMisfits(Item.Mapping keys, Subject subject) {
    for (String key :
        subject.isForm() ? List.of("returned", "output") : List.of("page", "locale")) {
      Item.Entry entry = keys.entries().get(key);
      if (entry != null) {
        throw new Mistake(
            entry.key(),
            key + " is not for a " + (subject.isForm() ? "form" : "macro"),
            "remove it");
      }
    }
  }
}
