package dev.formacro.value;

import java.util.ArrayList;
import java.util.List;

/** Splits and joins paths into values, such as {@code lines.2.price}. A key may be empty. */
public final class DottedPath {
  private DottedPath() {}

  /** Returns the keys, of which there is at least one. */
  public static List<String> split(String path) {
    List<String> keys = new ArrayList<>();
    for (int from = 0; from <= path.length(); ) {
      int end = keyEnd(path, from);
      keys.add(path.substring(from, end));
      from = end + 1;
    }
    return keys;
  }

  /** Returns where the key that starts at an offset ends: at the next dot, or with the path. */
  public static int keyEnd(String path, int from) {
    int dot = path.indexOf('.', from);
    return dot < 0 ? path.length() : dot;
  }

  public static String join(List<String> keys) {
    return String.join(".", keys);
  }

  /** Returns the path of a key below another path, which is empty for the values as a whole. */
  public static String child(String path, Object key) {
    return path.isEmpty() ? key.toString() : path + "." + key;
  }
}
