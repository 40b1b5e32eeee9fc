package dev.formacro.files;

/**
 * The part of the JVM's heap that one input may take. It is spent as the input is read, so that one
 * which is too large is refused before it exhausts the heap, and a larger heap takes more.
 */
public final class HeapShare {
  private final String subject;
  private final long size;
  private long spent;

  private HeapShare(String subject, double part) {
    this.subject = subject;
    this.size = (long) (heap() * part);
  }

  /** Returns the most that the heap may grow to, in bytes. */
  public static long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  /** For a file's bytes, which are dropped once they are text. */
  static HeapShare forBytes() {
    return new HeapShare("this file is", 1 / 3.0);
  }

  /** For a file's text, which an edit holds three times. */
  static HeapShare forText() {
    return new HeapShare("this file is", 1 / 6.0);
  }

  /** For the text that an edit makes, which may have grown. */
  public static HeapShare forEdit() {
    return new HeapShare("the new text is", 1 / 4.0);
  }

  /** For the bytes of one line of a stream. */
  static HeapShare forLine() {
    return new HeapShare("this line is", 1 / 10.0);
  }

  /** For the values of a run, which needs the rest. */
  public static HeapShare forValues() {
    return new HeapShare("these values are", 2 / 5.0);
  }

  /** For the entries of a form, a case file or settings, with their positions. */
  public static HeapShare forDocument() {
    return new HeapShare("this file is", 3 / 5.0);
  }

  /** For the entries of YAML, which a rename reads twice. */
  public static HeapShare forEditedYaml() {
    return new HeapShare("this file is", 1 / 3.0);
  }

  /** For a syntax tree and the JSON that it is read from. */
  public static HeapShare forTree() {
    return new HeapShare("this tree is", 3 / 4.0);
  }

  /** For the values that wait to be recorded as cases, which are then held in several forms. */
  public static HeapShare forRecording() {
    return new HeapShare("the cases to record are", 1 / 16.0);
  }

  /** Counts bytes as taken, or throws a {@link TooLargeException}. */
  public void spend(long bytes) {
    requireRoom(bytes);
    spent += bytes;
  }

  /** Throws a {@link TooLargeException} unless there is room for bytes that are soon dropped. */
  public void requireRoom(long bytes) {
    if (bytes > left()) {
      throw new TooLargeException(refusal());
    }
  }

  /** Takes back bytes that are no longer held. */
  void refund(long bytes) {
    spent -= bytes;
  }

  public long spent() {
    return spent;
  }

  long left() {
    return size - spent;
  }

  String refusal() {
    long mebibytes = heap() >> 20;
    return subject
        + " too large for a heap of "
        + mebibytes
        + " MiB; give Java more, as with -Xmx"
        + Long.highestOneBit(6 * mebibytes)
        + "m, or split the input";
  }
}
