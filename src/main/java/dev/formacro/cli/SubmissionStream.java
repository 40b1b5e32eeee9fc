package dev.formacro.cli;

import dev.formacro.FieldError;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.files.FileException;
import dev.formacro.files.TextLines;
import dev.formacro.files.TooLargeException;
import dev.formacro.form.Form;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.Limits;
import dev.formacro.report.Reports;
import dev.formacro.text.TextPieces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Submits JSON Lines, and prints a line for each. One that cannot be read is one invalid result.
 */
final class SubmissionStream {
  private final Form form;
  private final String formFile;
  private final String valuesFile;
  private final int page;
  private final ReplayOptions replay;
  private final Terminal terminal;
  private final Progress progress;
  private long submitted;
  private long invalid;

  SubmissionStream(
      Form form,
      String formFile,
      String valuesFile,
      int page,
      ReplayOptions replay,
      Terminal terminal,
      Progress progress) {
    this.form = form;
    this.formFile = formFile;
    this.valuesFile = valuesFile;
    this.page = page;
    this.replay = replay;
    this.terminal = terminal;
    this.progress = progress;
  }

  /** Tells whether every line was valid. Blank lines are passed over. */
  boolean submitAll(TextLines lines, Limits limits) throws FileException {
    try {
      new ParallelLines(ParallelLines.workersFor(limits), this::answer)
          .answerAll(lines, () -> !terminal.out().checkError());
    } finally {
      progress.clear();
    }
    if (submitted == 0) {
      terminal.err().println(valuesFile + ": warning: there is no submission in this file");
    }
    return invalid == 0;
  }

  private ParallelLines.Answer answer(TextLines.Line line) {
    long number = line.number();
    if (line.problem() != null) {
      return unreadable(number, 1, line.problem());
    }
    InputValues posted;
    try {
      posted = InputValues.parse(line.text());
    } catch (JsonException e) {
      Diagnostic fault = e.diagnostic();
      String advice = fault.suggestion().map(suggestion -> "; " + suggestion).orElse("");
      return unreadable(number, fault.column(), fault.message() + advice);
    } catch (TooLargeException e) {
      return unreadable(number, 1, String.valueOf(e.getMessage()));
    }
    Submitted done = Submitted.to(form, posted.map(), page, replay.explains());
    String place = valuesFile + ":" + number;
    List<String> notes = new ArrayList<>();
    if (replay.explains()) {
      notes.add(place + ":");
      notes.addAll(done.explanationLines());
    }
    SubmissionNotes.of(done.submission(), formFile)
        .forEach(note -> notes.add(note + " for " + place));
    try {
      return result(number, done.report(), notes, replay.records() ? posted : null);
    } catch (IllegalArgumentException e) {
      return unreadable(number, 1, "the result cannot be printed: " + e.getMessage());
    }
  }

  private ParallelLines.Answer unreadable(long line, int column, String reason) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("valid", false);
    report.put("values", Map.of());
    report.put("errors", List.of(Reports.of(new FieldError("", reason))));
    String note = valuesFile + ":" + line + ":" + column + ": error: " + reason;
    return result(line, report, List.of(note), null);
  }

  /**
   * A short result becomes text here, on its worker's core, and a long one only as it is printed.
   */
  private ParallelLines.Answer result(
      long line,
      Map<String, @Nullable Object> report,
      List<String> notes,
      @Nullable InputValues toRecord) {
    report.put("line", line);
    boolean valid = Objects.equals(report.get("valid"), true);
    TextPieces text = new TextPieces();
    JsonWriter.compact(
        report,
        piece -> {
          if (text.bytes() < ParallelLines.WAITING_BYTES) {
            text.accept(piece);
          }
        });
    Runnable printJson =
        text.bytes() < ParallelLines.WAITING_BYTES
            ? () -> terminal.out().print(text)
            : () -> JsonWriter.compact(report, terminal.out()::print);
    long bytes =
        text.bytes()
            + notes.stream().mapToLong(String::length).sum()
            + (toRecord == null ? 0 : toRecord.bytes());
    return new ParallelLines.Answer(() -> print(notes, printJson, valid, toRecord), bytes);
  }

  private void print(
      List<String> notes, Runnable printJson, boolean valid, @Nullable InputValues toRecord) {
    for (String note : notes) {
      progress.clear();
      terminal.err().println(note);
    }
    printJson.run();
    terminal.out().print('\n');
    if (toRecord != null) {
      replay.keep(toRecord);
    }
    submitted++;
    invalid += valid ? 0 : 1;
    progress.show(() -> submitted + " submitted, " + invalid + " not valid");
  }
}
