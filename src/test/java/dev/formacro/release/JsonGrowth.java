package dev.formacro.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Compares a report with the release's. It may have gained keys, and may count other steps. */
final class JsonGrowth {
  /** These hold the user's data, which gains nothing. */
  private static final Set<String> DATA = Set.of("values", "returned");

  private final List<String> breaks = new ArrayList<>();

  private JsonGrowth() {}

  static List<String> breaks(Object released, Object today) {
    JsonGrowth growth = new JsonGrowth();
    growth.compare("", released, today);
    return growth.breaks;
  }

  private void compare(String path, Object released, Object today) {
    if (released instanceof Map<?, ?> before && today instanceof Map<?, ?> after) {
      before.forEach((key, value) -> compareMember(path + "/" + key, key, value, after));
    } else if (released instanceof List<?> before
        && today instanceof List<?> after
        && before.size() == after.size()) {
      for (int i = 0; i < before.size(); i++) {
        compare(path + "/" + i, before.get(i), after.get(i));
      }
    } else {
      compareExactly(path, released, today);
    }
  }

  private void compareMember(String path, Object key, Object released, Map<?, ?> today) {
    if (!today.containsKey(key)) {
      breaks.add("the key " + path + " is gone");
    } else if (DATA.contains(key) && path.equals("/" + key)) {
      compareExactly(path, released, today.get(key));
    } else if (!(key.equals("steps") && today.get(key) instanceof Long)) {
      compare(path, released, today.get(key));
    }
  }

  private void compareExactly(String path, Object released, Object today) {
    if (!Objects.equals(released, today)) {
      breaks.add(path + " was " + released + " and is " + today);
    }
  }
}
