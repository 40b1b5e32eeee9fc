package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.files.TextLines;
import dev.formacro.form.Form;
import dev.formacro.form.FormException;
import dev.formacro.form.FormLoader;
import dev.formacro.limit.Limits;
import dev.formacro.testing.cases.Subject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "submit", description = "Reads, checks and computes values for a whole form.")
final class SubmitCommand implements Subcommand {
  @Parameters(paramLabel = "FORM", description = "The form's file, in YAML or JSON.")
  private Path formFile = Path.of("");

  @Option(
      names = "--values",
      required = true,
      paramLabel = "FILE",
      description = "A JSON object, or a .jsonl with one on each line; - for standard input.")
  private Path values = Path.of("");

  @Option(names = "--page", paramLabel = "N", description = "Judges only pages 1 to N.")
  private int page = Integer.MAX_VALUE;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "Replaces the form's locale; none reads values as the form stores them.")
  private @Nullable String locale;

  @Option(names = "--jsonl", description = "Reads the values as JSON Lines, whatever their name.")
  private boolean jsonLines;

  @Option(names = "--progress", description = "Counts the lines done, even if not on a terminal.")
  private boolean progress;

  @Mixin private final ReplayOptions replay = new ReplayOptions();
  @Mixin private final EngineOptions options = new EngineOptions();

  @Override
  public int run(Terminal terminal) throws FileException {
    if (page < 1) {
      throw CommandFailure.wrongCall("--page must be at least 1, not " + page);
    }
    TextFile file = terminal.read(formFile);
    MacroEngine engine = replay.prepare(options.engine(terminal));
    Form form = inLocale(load(file, engine));
    if (jsonLines || TextLines.isJsonLines(values.toString())) {
      int status = stream(form, file.name(), engine.limits(), terminal);
      record(engine, terminal);
      return status;
    }
    InputValues posted = InputValues.read(terminal, values);
    replay.keep(posted);
    record(engine, terminal);
    Submitted done = Submitted.to(form, posted.map(), page, replay.explains());
    done.explanationLines().forEach(terminal.err()::println);
    SubmissionNotes.of(done.submission(), file.name()).forEach(terminal.err()::println);
    terminal.printJson(done.report());
    return done.submission().valid() ? ExitStatus.FINE : ExitStatus.FAILED;
  }

  private void record(MacroEngine engine, Terminal terminal) throws FileException {
    Integer lastPage = page == Integer.MAX_VALUE ? null : page;
    replay.record(terminal, new Subject(formFile, true), engine, lastPage, locale);
  }

  private Form load(TextFile file, MacroEngine engine) {
    try {
      return FormLoader.parse(file.name(), file.text(), engine);
    } catch (FormException e) {
      boolean unreadable = List.of("json", "yaml").contains(e.diagnostics().get(0).code());
      throw new CommandFailure(
          unreadable ? ExitStatus.WRONG_CALL : ExitStatus.FAILED,
          LimitOptions.withOptionNames(String.valueOf(e.getMessage())));
    }
  }

  private Form inLocale(Form form) {
    try {
      return locale == null
          ? form
          : locale.equals("none") ? form.withoutLocale() : form.withLocale(locale);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private int stream(Form form, String formName, Limits limits, Terminal terminal)
      throws FileException {
    Progress counter =
        new Progress(terminal.err(), progress || Progress.isSeen(), System::nanoTime);
    boolean piped = values.toString().equals("-");
    String name = Terminal.name(values);
    try (InputStream in = piped ? terminal.takeIn() : Files.newInputStream(values)) {
      SubmissionStream stream =
          new SubmissionStream(form, formName, name, page, replay, terminal, counter);
      return stream.submitAll(new TextLines(name, in), limits)
          ? ExitStatus.FINE
          : ExitStatus.FAILED;
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
  }
}
