package dev.formacro.builtin.filter;

import org.jspecify.annotations.Nullable;

/** The filters of filter_var. A macro knows each with {@code FILTER_} in front of its name. */
public enum Filter {
  VALIDATE_INT(257),
  VALIDATE_BOOL(258),
  VALIDATE_FLOAT(259),
  VALIDATE_REGEXP(272),
  VALIDATE_URL(273),
  VALIDATE_EMAIL(274),
  VALIDATE_IP(275),
  VALIDATE_MAC(276),
  VALIDATE_DOMAIN(277),
  SANITIZE_STRING(513),
  SANITIZE_ENCODED(514),
  SANITIZE_SPECIAL_CHARS(515),
  UNSAFE_RAW(516),
  SANITIZE_EMAIL(517),
  SANITIZE_URL(518),
  SANITIZE_NUMBER_INT(519),
  SANITIZE_NUMBER_FLOAT(520),
  SANITIZE_FULL_SPECIAL_CHARS(522),
  SANITIZE_ADD_SLASHES(523),
  CALLBACK(1024);

  private static final int FIRST_VALIDATOR = 256;
  private static final int FIRST_SANITIZER = 512;
  private static final Filter[] ALL = values();

  private final int id;

  Filter(int id) {
    this.id = id;
  }

  /** Returns null for an unknown number. As in PHP, a gap between two filters changes nothing. */
  public static @Nullable Filter withId(long id) {
    for (Filter filter : ALL) {
      if (filter.id == id) {
        return filter;
      }
    }
    boolean inGap =
        (id >= FIRST_VALIDATOR && id < VALIDATE_DOMAIN.id)
            || (id >= FIRST_SANITIZER && id < SANITIZE_ADD_SLASHES.id);
    return inGap ? UNSAFE_RAW : null;
  }

  public int id() {
    return id;
  }
}
