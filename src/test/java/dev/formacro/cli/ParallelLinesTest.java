package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.files.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ParallelLinesTest {
  private static final int LINES = 2000;
  private static final int WORKERS = 4;

  private final List<Long> printed = new ArrayList<>();
  private final AtomicInteger waiting = new AtomicInteger();
  private final AtomicInteger mostWaiting = new AtomicInteger();

  @Test
  void answersOfMixedSizesComeInOrder() throws IOException {
    answerAll(7);
    assertThat(printed).isEqualTo(LongStream.rangeClosed(1, LINES).boxed().toList());
  }

  @Test
  void aWorkerHoldsOnlyOneLargeAnswer() throws IOException {
    answerAll(1);
    assertThat(printed).hasSize(LINES).isSorted();
    assertThat(mostWaiting.get()).isBetween(1, WORKERS);
  }

  private void answerAll(int largeEvery) throws IOException {
    TextLines lines =
        new TextLines("in", new ByteArrayInputStream("x\n".repeat(LINES).getBytes(UTF_8)));
    new ParallelLines(
            WORKERS,
            line -> {
              mostWaiting.accumulateAndGet(waiting.incrementAndGet(), Math::max);
              return new ParallelLines.Answer(
                  () -> {
                    printed.add(line.number());
                    waiting.decrementAndGet();
                  },
                  line.number() % largeEvery == 0 ? ParallelLines.WAITING_BYTES : 1);
            })
        .answerAll(lines, () -> true);
  }
}
