package dev.formacro.edit;

import dev.formacro.files.HeapShare;
import dev.formacro.files.TooLargeException;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.shape.TreeBuilder;
import dev.formacro.syntax.shape.TreeData;
import dev.formacro.text.TextPieces;
import java.util.Map;
import java.util.function.Consumer;

/** A syntax tree as versioned JSON, for tools in other languages. */
public final class TreeJson {
  /** What a node and each of its values take, also while the parser judges the tree. */
  private static final int NODE_BYTES = 200;

  private static final int VALUE_BYTES = 16;

  private TreeJson() {}

  /** Returns a script as one line of JSON, with its spans, comments and source. */
  public static String write(Script script) {
    return JsonWriter.compact(TreeData.of(script));
  }

  /** Hands the text of {@link #write(Script)} to a consumer piece by piece, without holding it. */
  public static void write(Script script, Consumer<String> out) {
    JsonWriter.compact(TreeData.of(script), out);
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
   *     deeper than the limit, describes a macro that would not parse, or is too large for the heap
   */
  public static Script read(String json, Limits limits) {
    try {
      Script script = build(json);
      TreeBuilder.requireMacro(script, limits);
      return script;
    } catch (JsonException | TooLargeException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Reads twice, since nodes are made as they are read but depend on fields that may follow them.
   */
  private static Script build(String json) {
    HeapShare share = HeapShare.forTree();
    share.spend((TextPieces.isWide(json) ? 2L : 1L) * json.length());
    TreeBuilder builder =
        new TreeBuilder(
            JsonReader.readObject(
                json,
                (path, value) -> {
                  boolean isNode = value instanceof Map && TreeBuilder.isInPart(path);
                  share.spend(isNode ? NODE_BYTES : VALUE_BYTES);
                  return isNode ? null : value;
                }));
    return builder.script(JsonReader.readObject(json, builder::build));
  }
}
