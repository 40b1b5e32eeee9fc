package dev.formacro.regex;

import dev.formacro.regex.PackedTable.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sets that {@code \p} names. They come from our own tables, since the JDK's differ from one
 * release to the next and a browser has none. Names are in lower case, without spaces, hyphens and
 * underscores.
 */
public final class UnicodeProperties {
  private static final Map<String, CharSet> PROPERTIES = new HashMap<>();

  static {
    for (Entry category : PackedTable.entries(CategoryTables.CATEGORIES)) {
      String name = category.names().get(0);
      CharSet set = category.set();
      PROPERTIES.put(name, set);
      CharSet family = PROPERTIES.get(name.substring(0, 1));
      PROPERTIES.put(name.substring(0, 1), family == null ? set : family.union(set));
    }
    for (Entry property : PackedTable.entries(CategoryTables.PROPERTIES)) {
      CharSet set = property.set();
      for (String name : property.names()) {
        PROPERTIES.put(name, set);
      }
    }
    PROPERTIES.put("any", NamedSets.ANY);
    PROPERTIES.put("lc", get("lu").union(get("ll")).union(get("lt")));
    PROPERTIES.put("l&", get("lc"));
    PROPERTIES.put("xan", get("l").union(get("n")));
    PROPERTIES.put("xwd", get("xan").union(NamedSets.WORD));
    PROPERTIES.put("xps", get("xsp"));
  }

  static final CharSet WORD = get("xwd");
  static final CharSet GRAPHIC =
      get("c")
          .without(get("cf"))
          .union(get("z"))
          .union(CharSet.ofRanges(0x61C, 0x61C, 0x180E, 0x180E, 0x2066, 0x2069))
          .complement();
  static final CharSet PRINTABLE = GRAPHIC.union(get("zs")).union(CharSet.ofRanges(0x180E, 0x180E));
  static final CharSet PUNCTUATION =
      get("s").without(CharSet.ofRanges(0x80, Character.MAX_CODE_POINT)).union(get("p"));

  private UnicodeProperties() {}

  /** Tells whether {@code [\pL\pN]} matches a character. */
  public static boolean isLetterOrNumber(int codePoint) {
    return get("xan").contains(codePoint);
  }

  /** Returns a category or a property that is known to exist. */
  static CharSet get(String name) {
    return Objects.requireNonNull(PROPERTIES.get(name));
  }

  /** Returns a category, a property or a script, as in {@code \p{name}}. */
  static @Nullable CharSet find(String name) {
    CharSet set = PROPERTIES.get(name);
    return set != null ? set : Scripts.EXTENDED.get(name);
  }

  /** Returns the set of {@code \p{kind=name}}. */
  static @Nullable CharSet find(String kind, String name) {
    return switch (kind) {
      case "sc", "script" -> Scripts.PLAIN.get(name);
      case "scx", "scriptextensions" -> Scripts.EXTENDED.get(name);
      default -> null;
    };
  }

  /** Tells whether PHP knows a property or a kind of properties that we have no table for. */
  static boolean isLacking(String name) {
    return Scripts.LACKING.contains(name);
  }

  /** Unpacked only when a pattern names something that is not a category. */
  private static final class Scripts {
    static final Map<String, CharSet> PLAIN = new HashMap<>();

    /** With the characters that several scripts share. */
    static final Map<String, CharSet> EXTENDED = new HashMap<>();

    static final Set<String> LACKING =
        new HashSet<>(PackedTable.entries(ScriptTables.LACKING).get(0).names());

    static {
      for (Entry script : PackedTable.entries(ScriptTables.SCRIPTS)) {
        CharSet set = script.set();
        for (String name : script.names()) {
          PLAIN.put(name, set);
          EXTENDED.put(name, set);
        }
      }
      for (Entry shared : PackedTable.entries(ScriptTables.EXTENSIONS)) {
        for (String name : shared.names()) {
          EXTENDED.put(name, shared.set().union(Objects.requireNonNull(PLAIN.get(name))));
        }
      }
    }
  }
}
