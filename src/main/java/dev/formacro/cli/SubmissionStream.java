package dev.formacro.cli;

import dev.formacro.FieldError;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.files.FileException;
import dev.formacro.files.TextLines;
import dev.formacro.form.Form;
import dev.formacro.form.Submission;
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

  private record Answer(boolean valid, String json, List<String> notes) {}

  private record Batch(CompletableFuture<List<Answer>> answers, long chars) {}

  private final Form form;
  private final String formFile;
  private final int page;
  private final Terminal terminal;
  private final Progress progress;
  private final Deque<Batch> pending = new ArrayDeque<>();
  private long submitted;
  private long invalid;

  SubmissionStream(Form form, String formFile, int page, Terminal terminal, Progress progress) {
    this.form = form;
    this.formFile = formFile;
    this.page = page;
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
      submitted++;
      invalid += answer.valid ? 0 : 1;
    }
    progress.show(submitted + " submitted, " + invalid + " not valid");
  }

  private Answer answer(String file, TextLines.Line line) {
    if (line.problem() != null) {
      return unreadable(file, line, 1, line.problem());
    }
    Submission submission;
    try {
      submission = form.submit(JsonReader.readObject(line.text()), page);
    } catch (JsonException e) {
      Diagnostic fault = e.diagnostic();
      String advice = fault.suggestion().map(suggestion -> "; " + suggestion).orElse("");
      return unreadable(file, line, fault.column(), fault.message() + advice);
    }
    List<String> notes =
        SubmissionNotes.of(submission, formFile).stream()
            .map(note -> note + " for " + file + ":" + line.number())
            .toList();
    try {
      return new Answer(submission.valid(), json(line, Reports.of(submission)), notes);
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
    return new Answer(false, json(line, report), List.of(note));
  }

  private static String json(TextLines.Line line, Map<String, @Nullable Object> report) {
    report.put("line", line.number());
    return JsonWriter.compact(report);
  }
}
