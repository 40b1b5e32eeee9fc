package benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Draws, for each workload, how many times Formacro's time the fastest peer takes. */
final class Chart {
  private static final int ROW = 28;
  private static final int LEFT = 90;
  private static final int TOP = 40;
  private static final int LONGEST_BAR = 400;

  private record Bar(String workload, String peer, double ratio) {}

  private Chart() {}

  /** Takes the nanoseconds by workload and engine, and returns an SVG. */
  static String of(Map<String, Map<String, Double>> nanos) {
    List<Bar> bars = new ArrayList<>();
    nanos.forEach(
        (workload, byEngine) -> {
          double ours = Objects.requireNonNull(byEngine.get("formacro"));
          byEngine.entrySet().stream()
              .skip(1)
              .min(Map.Entry.comparingByValue())
              .ifPresent(
                  best -> bars.add(new Bar(workload, best.getKey(), best.getValue() / ours)));
        });
    double unit = LONGEST_BAR / bars.stream().mapToDouble(Bar::ratio).reduce(1, Math::max);
    int bottom = TOP + ROW * bars.size();
    StringBuilder svg =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
        <svg xmlns="http://www.w3.org/2000/svg" width="620" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="10" y="22" font-weight="bold">Formacro's speed as a multiple of the fastest peer's</text>
        """,
                bottom + 30));
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      int y = TOP + ROW * i;
      svg.append(
          String.format(
              Locale.ROOT,
              """
          <text x="10" y="%d">%s</text>
          <rect x="%d" y="%d" width="%.0f" height="20" fill="%s"/>
          <text x="%.0f" y="%d">%.1fx %s</text>
          """,
              y + 15,
              bar.workload,
              LEFT,
              y,
              bar.ratio * unit,
              bar.ratio < 1 ? "#b45309" : "#2563eb",
              LEFT + 6 + Math.max(1, bar.ratio) * unit,
              y + 15,
              bar.ratio,
              bar.peer));
    }
    return svg.append(
            String.format(
                Locale.ROOT,
                """
        <path d="M%1$.0f %2$dV%3$d" stroke="black" stroke-dasharray="4"/>
        <text x="%1$.0f" y="%4$d" text-anchor="middle">as fast</text>
        </svg>
        """,
                LEFT + unit,
                TOP - 4,
                bottom,
                bottom + 16))
        .toString();
  }
}
