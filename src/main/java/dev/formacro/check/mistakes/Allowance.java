package dev.formacro.check.mistakes;

/**
 * Work that checking may spend on what is not bounded by a macro's length. The macros of a form
 * share it, so that their number does not multiply it.
 */
public final class Allowance {
  /** So many macros get their full share, however short they are. */
  private static final int FULL_SHARES = 8;

  /** The pairs of letters that the searches for near names may compare. */
  final Pool spelling = new Pool(4_000_000, 100);

  /** The steps that judging patterns may take. Those past it are left to a run. */
  final Pool patterns = new Pool(300_000, 20);

  /** One kind of work. */
  static final class Pool {
    private final long share;
    private final long perCharacter;
    private long leftForAll;
    private long leftForMacro;

    private Pool(long share, long perCharacter) {
      this.share = share;
      this.perCharacter = perCharacter;
      this.leftForAll = FULL_SHARES * share;
    }

    /** Returns what the macro at hand may still spend. */
    long left() {
      return Math.max(0, Math.min(leftForAll, leftForMacro));
    }

    void spend(long work) {
      leftForAll -= work;
      leftForMacro -= work;
    }

    private void startMacro(String source) {
      leftForAll += perCharacter * source.length();
      leftForMacro = share;
    }
  }

  void startMacro(String source) {
    spelling.startMacro(source);
    patterns.startMacro(source);
  }
}
