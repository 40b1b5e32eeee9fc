package dev.formacro.binding;

import dev.formacro.text.Utf8;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields in which a run's values differ from the host's, at one moment. As with a {@link
 * Preview}, the run does not notice, and the work is bounded.
 */
public final class Differences {
  private static final int MOST_VISITS = 10_000;
  private static final int DEPTH = 12;
  private static final int LONGEST_KEY = 64;

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private int visits;
  private boolean sawReference;

  /** Compares the content of {@code $values} with the map that the host gave. */
  public Differences(Object content, Map<String, ?> original) {
    sawReference = content instanceof Ref;
    if (HostData.aside(content) instanceof PhpArray array) {
      elements(array, original, "", 0);
    }
  }

  /** Returns each changed field's content, by its path. */
  public Map<String, Object> fields() {
    return fields;
  }

  /** Returns the number of elements that it looked at. */
  public int visits() {
    return visits;
  }

  /** Tells whether it looked at all of them. */
  public boolean isComplete() {
    return visits < MOST_VISITS;
  }

  /** Tells whether a field can change through another variable. */
  public boolean sawReference() {
    return sawReference;
  }

  /** Tells whether two of the {@link #fields} hold the same. Long texts are not read. */
  public static boolean same(Object a, Object b) {
    if (a instanceof PhpArray x && b instanceof PhpArray y) {
      return x.borrowed() == y.borrowed();
    }
    boolean isLong = a instanceof String text && text.length() > LONGEST_KEY;
    return isLong ? a == b : a.equals(b);
  }

  private void elements(PhpArray array, @Nullable Object original, String path, int depth) {
    for (int at = Export.firstOwn(array); at >= 0 && isComplete(); at = array.next(at)) {
      visits++;
      boolean isReference = array.contentAt(at) instanceof Ref;
      sawReference |= isReference;
      Object content = Ref.skip(array.contentAt(at));
      Object key = array.keyAt(at);
      boolean isLong = key instanceof String bytes && bytes.length() > LONGEST_KEY;
      Object was = isLong ? null : HostContainer.child(original, HostContainer.hostKey(key));
      boolean loaded = original != null && (array.borrowed() == null || isReference);
      if (!Toll.isAtHome(content, was) && !(loaded && isAsLoaded(content, was))) {
        field(content, was, path + name(key), depth);
      }
    }
  }

  private void field(Object content, @Nullable Object was, String path, int depth) {
    if (!(content instanceof PhpArray array) || depth == DEPTH) {
      fields.put(path, content);
      return;
    }
    if (array.borrowed() instanceof HostContainer host ? host.raw != was : array.isEmpty()) {
      fields.put(path, array);
    }
    elements(array, was, path + ".", depth + 1);
  }

  /** Loading leaves these bare, so they look the same as what the macro wrote. */
  private static boolean isAsLoaded(Object content, @Nullable Object was) {
    return was == null ? content == Null.NULL : content instanceof Number && content.equals(was);
  }

  private static String name(Object key) {
    return key instanceof String bytes ? Utf8.decode(Spelling.clip(bytes)) : key.toString();
  }
}
