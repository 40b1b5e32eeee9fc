package dev.formacro.builtin.json;

/** The bits of {@code $flags}. A macro knows each with {@code JSON_} in front of its name. */
public enum JsonFlag {
  HEX_TAG(1),
  HEX_AMP(1 << 1),
  HEX_APOS(1 << 2),
  HEX_QUOT(1 << 3),
  FORCE_OBJECT(1 << 4),
  NUMERIC_CHECK(1 << 5),
  UNESCAPED_SLASHES(1 << 6),
  PRETTY_PRINT(1 << 7),
  UNESCAPED_UNICODE(1 << 8),
  PARTIAL_OUTPUT_ON_ERROR(1 << 9),
  PRESERVE_ZERO_FRACTION(1 << 10),
  UNESCAPED_LINE_TERMINATORS(1 << 11),
  OBJECT_AS_ARRAY(1),
  BIGINT_AS_STRING(1 << 1),
  INVALID_UTF8_IGNORE(1 << 20),
  INVALID_UTF8_SUBSTITUTE(1 << 21),
  THROW_ON_ERROR(1 << 22);

  private final int bit;

  JsonFlag(int bit) {
    this.bit = bit;
  }

  public int bit() {
    return bit;
  }

  boolean isIn(long flags) {
    return (flags & bit) != 0;
  }
}
