package benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows how Formacro scales. The two sides of a ratio take short turns in one JVM, so that a slow
 * spell of the machine slows both.
 */
public final class Pairs {
  private static final Duration TURN = Duration.ofMillis(50);
  private static final int WARM_UP_ROUNDS = 50;
  private static final int ROUNDS = 101;

  private static final Scale SCALE = new Scale();

  private Pairs() {}

  public static void main(String[] arguments) throws Exception {
    compare("time on 10,000 fields, to that on 10", threeFields(10), threeFields(10_000));
    Scale.Invoice invoice = new Scale.Invoice();
    invoice.read();
    Callable<Double> oneThread = () -> rate(() -> SCALE.staticRun(invoice));
    compare("runs on two threads, to those on one", () -> onTwoThreads(oneThread), oneThread);
    compare("time for a form of 10,000 fields, to that for 1,000", form(1_000), form(10_000));
  }

  private static Callable<Double> threeFields(int fields) throws Exception {
    Scale.Fields state = new Scale.Fields();
    state.fields = fields;
    state.fill();
    return () -> rate(() -> SCALE.threeFields(state));
  }

  private static Callable<Double> form(int fields) {
    Scale.WholeForm state = new Scale.WholeForm();
    state.fields = fields;
    state.build();
    return () -> rate(() -> SCALE.submit(state));
  }

  private static double onTwoThreads(Callable<Double> rate) throws Exception {
    FutureTask<Double> other = new FutureTask<>(rate);
    new Thread(other).start();
    return rate.call() + other.get();
  }

  /** Prints the median of the first rate over the second. */
  private static void compare(String name, Callable<Double> first, Callable<Double> second)
      throws Exception {
    double[] ratios = new double[ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      ratios[Math.max(0, round)] = first.call() / second.call();
    }
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "%s: %.2f%n", name, ratios[ROUNDS / 2]);
  }

  /** Returns the operations a nanosecond, over one turn. */
  private static double rate(Supplier<@Nullable Object> operation) {
    long start = System.nanoTime();
    long done = 0;
    for (int batch = 1; System.nanoTime() - start < TURN.toNanos(); batch++) {
      for (int i = 0; i < batch; i++) {
        done += operation.get() == null ? 0 : 1;
      }
    }
    return (double) done / (System.nanoTime() - start);
  }
}
