package dev.formacro.edit;

import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.shape.TreeData;

/** A syntax tree as versioned JSON, for tools in other languages. */
public final class TreeJson {
  private TreeJson() {}

  /** Returns a script as one line of JSON, with its spans, comments and source. */
  public static String write(Script script) {
    return JsonWriter.compact(TreeData.of(script));
  }

  /** Reads a script within the default nesting limit, as {@link #read(String, Limits)} does. */
  public static Script read(String json) {
    return read(json, Limits.DEFAULT);
  }

  /**
   * Reads a script. Spans, spellings, flags that are false, comments and the source may be left
   * out.
   *
   * @throws IllegalArgumentException if the text is not JSON, is not a tree of this version, nests
   *     deeper than the limit, or describes a macro that would not parse
   */
  public static Script read(String json, Limits limits) {
    try {
      return TreeData.read(JsonReader.readObject(json), limits);
    } catch (JsonException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
