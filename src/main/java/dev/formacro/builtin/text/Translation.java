package dev.formacro.builtin.text;

import dev.formacro.value.Bytes;
import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import dev.formacro.value.TextBuilder;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What strtr does: one pass that never looks again at what it has put in. */
public final class Translation {
  private static final int BYTE_VALUES = 256;

  private final String text;
  private final PhpArray pairs;
  private final Context context;
  private final BitSet firstBytes = new BitSet(BYTE_VALUES);

  /** The different lengths of the keys, in rising order. */
  private final int[] lengths;

  private Translation(String text, PhpArray pairs, Context context) {
    this.text = text;
    this.pairs = pairs;
    this.context = context;
    this.lengths = surveyKeys();
  }

  /** Replaces each byte of one list by the byte at the same place in another. */
  public static String ofBytes(String text, String from, String to, Context context) {
    int listed = Math.min(from.length(), to.length());
    context.scan(BYTE_VALUES / 4 + (long) listed);
    char[] shifts = new char[BYTE_VALUES];
    for (int i = 0; i < listed; i++) {
      shifts[from.charAt(i)] = (char) (from.charAt(i) ^ to.charAt(i));
    }
    context.allocateString(text.length());
    char[] bytes = text.toCharArray();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] ^= shifts[bytes[i]];
    }
    return new String(bytes);
  }

  /** Replaces the keys of an array by its values. Of two keys at one place, the longer wins. */
  public static String ofPairs(String text, PhpArray pairs, Context context) {
    if (text.isEmpty()) {
      return text;
    }
    PhpArray table = pairs;
    if (pairs.size() == 1) {
      // PHP converts a lone value even if its key does not occur, which shows as a warning.
      int at = pairs.first();
      table = new PhpArray();
      table.put(pairs.keyAt(at), Convert.toText(pairs.valueAt(at), context), context);
    }
    return new Translation(text, table, context).apply();
  }

  private int[] surveyKeys() {
    context.spend(2 + 2L * pairs.size());
    int[] found = new int[pairs.size()];
    int count = 0;
    for (int at = pairs.first(); at >= 0; at = pairs.next(at)) {
      String key = pairs.keyAt(at).toString();
      if (key.isEmpty()) {
        context.warn("an empty key is ignored: there is nothing to replace");
      } else {
        firstBytes.set(key.charAt(0));
        found[count++] = key.length();
      }
    }
    Arrays.sort(found, 0, count);
    int different = 0;
    for (int i = 0; i < count; i++) {
      if (different == 0 || found[i] != found[different - 1]) {
        found[different++] = found[i];
      }
    }
    return Arrays.copyOf(found, different);
  }

  private String apply() {
    context.scan(text.length());
    TextBuilder result = new TextBuilder(context);
    int done = 0;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, done)) {
      for (int i = firstBytes.get(text.charAt(at)) ? lengths.length - 1 : -1; i >= 0; i--) {
        Object replacement = replacementOf(at, lengths[i]);
        if (replacement != null) {
          result.append(text, done, at).append(Convert.toText(replacement, context));
          done = at + lengths[i];
          break;
        }
      }
    }
    return done == 0 ? text : result.append(text, done, text.length()).build();
  }

  private @Nullable Object replacementOf(int at, int length) {
    context.spend(1);
    if (length > text.length() - at) {
      return null;
    }
    String key = length == 1 ? Bytes.of(text.charAt(at)) : text.substring(at, at + length);
    return pairs.get(Keys.of(key), context);
  }
}
