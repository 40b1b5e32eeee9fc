package dev.formacro.files;

import dev.formacro.json.JsonFilter;
import dev.formacro.text.TextPieces;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spends a share of the heap on JSON values as they are read: two characters, {@code {}}, become an
 * object of 56 bytes. Short strings that recur, as the keys of rows do, are kept once.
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

  private static final int LONGEST_SHARED = 64;
  private static final int RECENT_STRINGS = 512;

  private final HeapShare share;
  private final int extraBytes;
  private final @Nullable String[] recent = new String[RECENT_STRINGS];

  /** Takes the bytes that the caller will add to each key and value. */
  public MeteredJson(HeapShare share, int extraBytes) {
    this.share = share;
    this.extraBytes = extraBytes;
  }

  @Override
  public @Nullable Object value(List<Object> path, @Nullable Object value) {
    share.spend(ELEMENT_BYTES + extraBytes + size(value));
    return value instanceof String text ? shared(text) : value;
  }

  @Override
  public String key(String key) {
    share.spend(ENTRY_BYTES - ELEMENT_BYTES + extraBytes);
    return shared(key);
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

  private String shared(String text) {
    if (text.length() <= LONGEST_SHARED) {
      int slot = text.hashCode() & (RECENT_STRINGS - 1);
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
