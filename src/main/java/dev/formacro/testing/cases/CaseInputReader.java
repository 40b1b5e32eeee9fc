package dev.formacro.testing.cases;

import dev.formacro.MacroEngine;
import dev.formacro.document.Item;
import dev.formacro.form.typing.Conventions;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what goes into a case. Each method throws a {@link CaseFileException} for what it cannot.
 */
final class CaseInputReader {
  /** What a file may also set for all of its cases. */
  static final List<String> SHARED_KEYS = List.of("now", "zone", "constants", "page", "locale");

  private CaseInputReader() {}

  static CaseInput read(Item.Mapping keys, CaseInput defaults) {
    Item values = keys.get("values");
    Item now = keys.get("now");
    Item zone = keys.get("zone");
    Item page = keys.get("page");
    Item locale = keys.get("locale");
    return new CaseInput(
        values == null
            ? Map.of()
            : CaseFileException.requireMapping(values, "values", "{price: [10]}").toJava(),
        now == null ? defaults.now() : instant(now),
        zone == null ? defaults.zone() : zone(zone),
        constants(keys.get("constants"), defaults.constants()),
        page == null ? defaults.page() : page(page),
        locale == null ? defaults.locale() : locale(locale));
  }

  private static Instant instant(Item item) {
    // YAML's timestamps may have a space for the T, and other tools write an offset as +0100.
    String iso =
        CaseFileException.requireText(item, "now")
            .replaceFirst(" ", "T")
            .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      return OffsetDateTime.parse(iso).toInstant();
    } catch (DateTimeException e) {
      throw new CaseFileException(
          item, "now needs a date, a time and an offset", "write it as 2026-03-01T12:00:00Z");
    }
  }

  private static ZoneId zone(Item item) {
    try {
      return ZoneId.of(CaseFileException.requireText(item, "zone"));
    } catch (DateTimeException e) {
      throw new CaseFileException(
          item, "this is no time zone", "write one such as Europe/Berlin or +02:00");
    }
  }

  private static @Nullable Integer page(Item item) {
    if (item.toJava() instanceof Long page && page >= 1 && page <= Integer.MAX_VALUE) {
      return page.intValue();
    }
    throw new CaseFileException(item, "page must be a whole number from 1", null);
  }

  private static String locale(Item item) {
    String tag = CaseFileException.requireText(item, "locale");
    if (!tag.equals("none") && Conventions.find(tag) == null) {
      throw new CaseFileException(item, Conventions.unknown(tag), null);
    }
    return tag;
  }

  private static Map<String, ?> constants(@Nullable Item item, Map<String, ?> defaults) {
    if (item == null) {
      return defaults;
    }
    Map<String, @Nullable Object> constants = new LinkedHashMap<>(defaults);
    constants.putAll(CaseFileException.requireMapping(item, "constants", "{VAT: 21}").toJava());
    try {
      MacroEngine.builder().constants(constants);
    } catch (IllegalArgumentException e) {
      throw new CaseFileException(item, String.valueOf(e.getMessage()), null);
    }
    return constants;
  }
}
