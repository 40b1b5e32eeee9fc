package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.HeapShare;
import dev.formacro.files.TextLines;
import dev.formacro.limit.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Answers the lines of a stream on several cores, and prints the answers in order. Its memory is
 * bounded whatever the lines and answers are: a long line is worked on alone, and a worker with
 * large answers waits for its turn to print them.
 */
final class ParallelLines {
  /**
   * What a line gives. Answers are printed one at a time.
   *
   * @param bytes about how much of the heap it holds until then
   */
  record Answer(Runnable print, long bytes) {}

  private static final int BATCH_LINES = 32;
  private static final int BATCH_CHARS = 1 << 16;

  /** What a batch's answers may hold before they are printed. */
  static final int WAITING_BYTES = 1 << 20;

  /**
   * A line is long if it takes more than this part of a worker's heap. Values take up to 32 times
   * their text.
   */
  private static final int SHORT_LINES_IN_HEAP = 256;

  private static final int BYTES_PER_STEP = 16;
  private static final int HEAP_PER_CHARGED_BYTE = 4;

  private final Function<TextLines.Line, Answer> work;
  private final int workers;
  private final long shortLength;

  /** Each ends when its batch is printed, which is after the one before it. */
  private final Deque<CompletableFuture<?>> pending = new ArrayDeque<>();

  ParallelLines(int workers, Function<TextLines.Line, Answer> work) {
    this.work = work;
    this.workers = workers;
    this.shortLength = HeapShare.heap() / workers / SHORT_LINES_IN_HEAP;
  }

  /** Returns how many runs at a time the cores and the heap allow, if each goes to its limits. */
  static int workersFor(Limits limits) {
    double charged = Math.min((double) limits.memory(), (double) limits.steps() * BYTES_PER_STEP);
    long fitting = Math.round(HeapShare.heap() / (charged * HEAP_PER_CHARGED_BYTE));
    return (int) Math.max(1, Math.min(fitting, Runtime.getRuntime().availableProcessors()));
  }

  /** Answers each line that is not blank, until there is none or no more are wanted. */
  void answerAll(TextLines lines, BooleanSupplier wanted) throws FileException {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            workers, task -> new Thread(null, task, "formacro-lines", LimitOptions.STACK_BYTES));
    try {
      while (wanted.getAsBoolean() && startBatch(lines, pool)) {
        waitUntil(2 * workers);
      }
    } finally {
      pool.shutdown();
      waitUntil(0);
    }
  }

  /** Tells whether there was another batch. */
  private boolean startBatch(TextLines lines, ExecutorService pool) throws FileException {
    Deque<TextLines.Line> batch = new ArrayDeque<>();
    long chars = 0;
    while (batch.size() < BATCH_LINES && chars < Math.min(BATCH_CHARS, shortLength)) {
      int length = addLine(lines, batch);
      if (length < 0) {
        break;
      }
      chars += length;
    }
    if (batch.isEmpty()) {
      return false;
    }
    boolean alone = batch.getLast().text().length() > shortLength;
    CompletableFuture<?> turn =
        pending.isEmpty() ? CompletableFuture.completedFuture(null) : pending.getLast();
    pending.add(
        CompletableFuture.supplyAsync(() -> answer(batch, turn), pool)
            .thenAcceptBoth(turn, (answers, unused) -> print(answers)));
    if (alone) {
      waitUntil(0);
    }
    return true;
  }

  /** Returns the characters that were added, or -1 at the end. Only the batch holds the line. */
  private int addLine(TextLines lines, Deque<TextLines.Line> batch) throws FileException {
    TextLines.Line line = lines.next(shortLength, () -> waitUntil(0));
    if (line == null) {
      return -1;
    } else if (line.problem() == null && line.text().isBlank()) {
      return 0;
    }
    batch.add(line);
    return line.text().length();
  }

  /** Returns the answers that are not printed yet. */
  private List<Answer> answer(Deque<TextLines.Line> batch, CompletableFuture<?> turn) {
    List<Answer> waiting = new ArrayList<>();
    while (!batch.isEmpty()) {
      waiting.add(work.apply(batch.remove()));
      if (waiting.stream().mapToLong(Answer::bytes).sum() >= WAITING_BYTES) {
        turn.join(); // The pool starts batches in order, so the earlier ones are under way.
        print(waiting);
      }
    }
    return waiting;
  }

  private static void print(List<Answer> answers) {
    answers.forEach(answer -> answer.print.run());
    answers.clear();
  }

  private void waitUntil(int batchesLeft) {
    while (pending.size() > batchesLeft) {
      pending.remove().join();
    }
  }
}
