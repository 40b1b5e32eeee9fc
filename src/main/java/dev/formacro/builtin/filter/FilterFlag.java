package dev.formacro.builtin.filter;

/** The flags of filter_var. A macro knows each with {@code FILTER_} in front of its name. */
public enum FilterFlag {
  FLAG_NONE(0),
  FLAG_ALLOW_OCTAL(1),
  FLAG_ALLOW_HEX(1 << 1),
  FLAG_STRIP_LOW(1 << 2),
  FLAG_STRIP_HIGH(1 << 3),
  FLAG_ENCODE_LOW(1 << 4),
  FLAG_ENCODE_HIGH(1 << 5),
  FLAG_ENCODE_AMP(1 << 6),
  FLAG_NO_ENCODE_QUOTES(1 << 7),
  FLAG_EMPTY_STRING_NULL(1 << 8),
  FLAG_STRIP_BACKTICK(1 << 9),
  FLAG_ALLOW_FRACTION(1 << 12),
  FLAG_ALLOW_THOUSAND(1 << 13),
  FLAG_ALLOW_SCIENTIFIC(1 << 14),
  FLAG_PATH_REQUIRED(1 << 18),
  FLAG_QUERY_REQUIRED(1 << 19),
  FLAG_HOSTNAME(1 << 20),
  FLAG_EMAIL_UNICODE(1 << 20),
  FLAG_IPV4(1 << 20),
  FLAG_IPV6(1 << 21),
  FLAG_NO_RES_RANGE(1 << 22),
  FLAG_NO_PRIV_RANGE(1 << 23),
  FLAG_GLOBAL_RANGE(1 << 28),
  REQUIRE_ARRAY(1 << 24),
  REQUIRE_SCALAR(1 << 25),
  FORCE_ARRAY(1 << 26),
  NULL_ON_FAILURE(1 << 27);

  private final int bit;

  FilterFlag(int bit) {
    this.bit = bit;
  }

  public int bit() {
    return bit;
  }

  public boolean isIn(long flags) {
    return (flags & bit) != 0;
  }
}
