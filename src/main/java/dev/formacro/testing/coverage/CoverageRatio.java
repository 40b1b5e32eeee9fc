package dev.formacro.testing.coverage;

import java.math.BigDecimal;
import java.util.Collection;

/** How many of some lines or branches were reached. All of none counts as all. */
public record CoverageRatio(long reached, long total) {
  static final CoverageRatio NONE = new CoverageRatio(0, 0);

  static CoverageRatio of(Collection<Long> counts) {
    return new CoverageRatio(counts.stream().filter(count -> count > 0).count(), counts.size());
  }

  public boolean isBelow(BigDecimal percent) {
    return BigDecimal.valueOf(100 * reached).compareTo(percent.multiply(BigDecimal.valueOf(total)))
        < 0;
  }

  CoverageRatio plus(CoverageRatio other) {
    return new CoverageRatio(reached + other.reached, total + other.total);
  }

  /** Rounds down, so that 100% means all. */
  @Override
  public String toString() {
    return reached + "/" + total + " (" + (total == 0 ? 100 : 100 * reached / total) + "%)";
  }
}
