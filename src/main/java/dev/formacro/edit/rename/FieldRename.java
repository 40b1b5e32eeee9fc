package dev.formacro.edit.rename;

import dev.formacro.diagnostic.Span;
import dev.formacro.value.DottedPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field's path and its new name. Macros, forms and values all follow the path key by key; their
 * depth is how many of its keys they have passed. The index of a row passes none.
 */
public final class FieldRename {
  /** What a key turns out to be. */
  enum KeyRole {
    /** It leads towards the field. */
    ON_THE_WAY,
    ELSEWHERE,
    OLD_NAME,
    NEW_NAME
  }

  /**
   * The outcome of following a key.
   *
   * @param role what the key is
   * @param depth the depth behind it
   * @param name where in the key the old or the new name stands
   */
  record KeyMatch(KeyRole role, int depth, Span name) {}

  private static final String SEPARATORS = ".[]";

  private final List<String> path;
  private final String name;

  private FieldRename(List<String> path, String name) {
    this.path = path;
    this.name = name;
  }

  /** Takes the new last key or the whole new path, or throws an IllegalArgumentException. */
  public static FieldRename of(String from, String to) {
    List<String> path = keys(from);
    List<String> target = keys(to);
    String name = target.get(target.size() - 1);
    if (target.size() > 1 && !parent(target).equals(parent(path))) {
      throw new IllegalArgumentException(
          "a rename changes only the last key, so it cannot move " + from + " to " + to);
    }
    if (name.chars().anyMatch(c -> Character.isISOControl(c) || SEPARATORS.indexOf(c) >= 0)) {
      throw new IllegalArgumentException("a field's name holds no brackets or control characters");
    }
    FieldRename rename = new FieldRename(path, name);
    if (rename.oldName().equals(name)) {
      throw new IllegalArgumentException("the old and the new name are the same");
    }
    return rename;
  }

  private static List<String> keys(String path) {
    List<String> keys = DottedPath.split(path).stream().filter(k -> !k.equals("*")).toList();
    if (keys.isEmpty() || keys.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("\"" + path + "\" is not a path such as person.born");
    }
    return keys;
  }

  private static List<String> parent(List<String> keys) {
    return keys.subList(0, keys.size() - 1);
  }

  String oldName() {
    return path.get(path.size() - 1);
  }

  String newName() {
    return name;
  }

  String oldPath() {
    return DottedPath.join(path);
  }

  /** Returns why the rename is refused where the new name is found. */
  String clash() {
    String parent = oldPath().substring(0, oldPath().length() - oldName().length());
    return "there is already a field " + parent + name + "; choose another name";
  }

  /** Tells whether the next key at a depth would be the field's own. */
  boolean isLast(int depth) {
    return depth == path.size() - 1;
  }

  /** Follows a key, which may be several: {@code lines.0.price} or {@code lines[0][price]}. */
  KeyMatch follow(int from, String key) {
    int depth = from;
    for (int at = 0; at < key.length(); at++) {
      if (SEPARATORS.indexOf(key.charAt(at)) >= 0) {
        continue;
      }
      String wanted = path.get(depth);
      Span oldName = placeOf(wanted, key, at);
      Span newName = isLast(depth) ? placeOf(name, key, at) : null;
      if (oldName != null) {
        if (isLast(depth)) {
          return new KeyMatch(KeyRole.OLD_NAME, depth, oldName);
        }
        depth++;
        at = partEnd(key, oldName.end());
      } else if (newName != null) {
        return new KeyMatch(KeyRole.NEW_NAME, depth, newName);
      } else {
        int end = partEnd(key, at);
        if (depth == 0 || !isIndex(key.substring(at, end))) {
          return new KeyMatch(KeyRole.ELSEWHERE, depth, Span.NONE);
        }
        at = end;
      }
    }
    return new KeyMatch(key.isEmpty() ? KeyRole.ELSEWHERE : KeyRole.ON_THE_WAY, depth, Span.NONE);
  }

  static boolean isIndex(String key) {
    return key.equals("*") || key.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Finds a part that starts here, also in Spring's quotes: {@code person['name']}. */
  private static @Nullable Span placeOf(String part, String key, int at) {
    if (standsAt(key, at, part)) {
      return new Span(at, at + part.length());
    }
    char quote = key.charAt(at);
    boolean quoted =
        at > 0 && (quote == '\'' || quote == '"') && standsAt(key, at, quote + part + quote);
    return quoted ? new Span(at + 1, at + 1 + part.length()) : null;
  }

  private static boolean standsAt(String key, int at, String part) {
    return key.startsWith(part, at) && partEnd(key, at + part.length()) == at + part.length();
  }

  private static int partEnd(String key, int from) {
    int end = from;
    while (end < key.length() && SEPARATORS.indexOf(key.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
