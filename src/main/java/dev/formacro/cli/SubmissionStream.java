package dev.formacro.cli;

import dev.formacro.FieldError;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.files.FileException;
import dev.formacro.files.TextLines;
import dev.formacro.form.Form;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.report.Reports;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Submits JSON Lines on all cores and prints the results in order, holding only a few batches. */
final class SubmissionStream {
  private static final int BATCH_LINES = 32;
  private static final int BATCH_CHARS = 1 << 16;

  /** No further batch is read while those under way hold this much text. */
  private static final int PENDING_CHARS = 1 << 22;

  /** The posted values are null for a line that could not be read. */
  private record Answer(
      @Nullable Map<String, ?> posted, boolean valid, String json, List<String> notes) {}

  private record Batch(CompletableFuture<List<Answer>> answers, long chars) {}

  private final Form form;
  private final String formFile;
  private final int page;
  private final ReplayOptions replay;
  private final Terminal terminal;
  private final Progress progress;
  private final Deque<Batch> pending = new ArrayDeque<>();
  private long submitted;
  private long invalid;

  SubmissionStream(
      Form form,
      String formFile,
      int page,
      ReplayOptions replay,
      Terminal terminal,
      Progress progress) {
    this.form = form;
    this.formFile = formFile;
    this.page = page;
    this.replay = replay;
    this.terminal = terminal;
    this.progress = progress;
  }

  /** Tells whether every line was valid. Blank lines are passed over. */
  boolean submitAll(String file, TextLines lines) throws FileException {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers =
        Executors.newFixedThreadPool(
            cores, work -> new Thread(null, work, "formacro-submit", LimitOptions.STACK_BYTES));
    try {
      while (!terminal.out().checkError() && start(file, lines, workers)) {
        while (pending.size() > 2 * cores
            || pending.stream().mapToLong(Batch::chars).sum() > PENDING_CHARS) {
          printNext();
        }
      }
    } finally {
      workers.shutdown();
      while (!pending.isEmpty()) {
        printNext();
      }
      progress.clear();
    }
    if (submitted == 0) {
      terminal.err().println(file + ": warning: there is no submission in this file");
    }
    return invalid == 0;
  }

  /** Starts work on the next batch, and tells whether there was one. */
  private boolean start(String file, TextLines lines, ExecutorService workers)
      throws FileException {
    List<TextLines.Line> batch = new ArrayList<>();
    long chars = 0;
    while (batch.size() < BATCH_LINES && chars < BATCH_CHARS) {
      TextLines.Line line = lines.next();
      if (line == null) {
        break;
      } else if (line.problem() != null || !line.text().isBlank()) {
        batch.add(line);
        chars += line.text().length();
      }
    }
    pending.add(
        new Batch(
            CompletableFuture.supplyAsync(
                () -> batch.stream().map(line -> answer(file, line)).toList(), workers),
            chars));
    return !batch.isEmpty();
  }

  private void printNext() {
    for (Answer answer : pending.remove().answers.join()) {
      for (String note : answer.notes) {
        progress.clear();
        terminal.err().println(note);
      }
      terminal.out().append(answer.json).append('\n');
      if (answer.posted != null) {
        replay.keep(answer.posted);
      }
      submitted++;
      invalid += answer.valid ? 0 : 1;
    }
    progress.show(submitted + " submitted, " + invalid + " not valid");
  }

  private Answer answer(String file, TextLines.Line line) {
    if (line.problem() != null) {
      return unreadable(file, line, 1, line.problem());
    }
    Map<String, ?> posted;
    try {
      posted = JsonReader.readObject(line.text());
    } catch (JsonException e) {
      Diagnostic fault = e.diagnostic();
      String advice = fault.suggestion().map(suggestion -> "; " + suggestion).orElse("");
      return unreadable(file, line, fault.column(), fault.message() + advice);
    }
    Submitted done = Submitted.to(form, posted, page, replay.explains());
    String place = file + ":" + line.number();
    List<String> notes = new ArrayList<>();
    if (replay.explains()) {
      notes.add(place + ":");
      notes.addAll(done.explanationLines());
    }
    SubmissionNotes.of(done.submission(), formFile)
        .forEach(note -> notes.add(note + " for " + place));
    try {
      return new Answer(posted, done.submission().valid(), json(line, done.report()), notes);
    } catch (IllegalArgumentException e) {
      return unreadable(file, line, 1, "the result cannot be printed: " + e.getMessage());
    }
  }

  private static Answer unreadable(String file, TextLines.Line line, int column, String reason) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("valid", false);
    report.put("values", Map.of());
    report.put("errors", List.of(Reports.of(new FieldError("", reason))));
    String note = file + ":" + line.number() + ":" + column + ": error: " + reason;
    return new Answer(null, false, json(line, report), List.of(note));
  }

  private static String json(TextLines.Line line, Map<String, @Nullable Object> report) {
    report.put("line", line.number());
    return JsonWriter.compact(report);
  }
}
