package dev.formacro.files;

import dev.formacro.json.JsonFilter;
import dev.formacro.text.TextPieces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spends a share of the heap on JSON values as they are read: two characters, {@code {}}, become an
 * object of 56 bytes. Short strings that recur are kept once, and so are the keys of rows.
 */
public final class MeteredJson implements JsonFilter {
  // The sizes of the JDK's objects, with compressed pointers.
  private static final int ELEMENT_BYTES = 6;
  private static final int ENTRY_BYTES = 48;
  private static final int MAP_BYTES = 56;
  private static final int TABLE_BYTES = 64;
  private static final int LIST_BYTES = 40;
  private static final int STRING_BYTES = 44;
  private static final int NUMBER_BYTES = 24;
  private static final int BIG_NUMBER_BYTES = 112;

  private static final int ROW_BYTES = 52;

  /** A long list grows by copying, and each copy needs its room in one piece. */
  private static final int LONG_LIST = 1 << 20;

  private static final int LONG_LIST_ELEMENT_BYTES = 20;

  private static final int LONGEST_SHARED = 64;
  private static final int MOST_KEYS_IN_A_ROW = 32;
  private static final int RECENT = 256;

  private final HeapShare share;
  private final int extraBytes;
  private final @Nullable String[] recentKeys = new String[RECENT];
  private final @Nullable String[] recentTexts = new String[RECENT];
  private final Map<List<String>, List<String>> rowKeys = new HashMap<>();

  /** Takes the bytes that a caller who copies the values will add to each key and value, or 0. */
  public MeteredJson(HeapShare share, int extraBytes) {
    this.share = share;
    this.extraBytes = extraBytes;
  }

  @Override
  public @Nullable Object value(List<Object> path, @Nullable Object value) {
    boolean inLongList = path.get(path.size() - 1) instanceof Integer index && index >= LONG_LIST;
    share.spend((inLongList ? LONG_LIST_ELEMENT_BYTES : ELEMENT_BYTES) + extraBytes + size(value));
    if (value instanceof Map<?, ?> map
        && !map.isEmpty()
        && map.size() <= MOST_KEYS_IN_A_ROW
        && extraBytes == 0) {
      return asRow(map);
    }
    return value instanceof String text ? shared(text, recentTexts) : value;
  }

  @Override
  public String key(String key) {
    share.spend(ENTRY_BYTES - ELEMENT_BYTES + extraBytes);
    return shared(key, recentKeys);
  }

  /** Returns the first map with these keys as it is, and later ones as rows. */
  private Map<?, ?> asRow(Map<?, ?> map) {
    List<String> own = new ArrayList<>(map.size());
    map.keySet().forEach(key -> own.add(String.valueOf(key)));
    List<String> keys = rowKeys.get(own);
    if (keys == null) {
      if (rowKeys.size() < RECENT) {
        rowKeys.put(own, own);
      }
      return map;
    }
    share.refund(size(map) - ROW_BYTES + (long) map.size() * (ENTRY_BYTES - ELEMENT_BYTES));
    return new RowMap(keys, map.values().toArray());
  }

  /** The copy may need two bytes for a character, and is then copied itself. */
  @Override
  public void beforeUnescaping(int length) {
    share.requireRoom(3L * length);
  }

  private static int size(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty() ? MAP_BYTES : MAP_BYTES + TABLE_BYTES;
    } else if (value instanceof List) {
      return LIST_BYTES;
    } else if (value instanceof Long small && small == small.byteValue()) {
      return 0;
    } else if (value instanceof Long || value instanceof Double) {
      return NUMBER_BYTES;
    }
    return value instanceof Number ? BIG_NUMBER_BYTES : 0;
  }

  private String shared(String text, @Nullable String[] recent) {
    if (text.length() <= LONGEST_SHARED) {
      int slot = text.hashCode() & (RECENT - 1);
      String earlier = recent[slot];
      if (earlier != null && earlier.equals(text)) {
        return earlier;
      }
      recent[slot] = text;
    }
    share.spend(STRING_BYTES + (TextPieces.isWide(text) ? 2L : 1L) * text.length());
    return text;
  }
}
