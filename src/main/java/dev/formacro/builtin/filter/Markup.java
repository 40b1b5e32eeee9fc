package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.FilterFlag.FLAG_EMPTY_STRING_NULL;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_NO_ENCODE_QUOTES;

import dev.formacro.builtin.text.EntityNames;
import dev.formacro.builtin.text.HtmlCharset;
import dev.formacro.builtin.text.HtmlEscaper;
import dev.formacro.builtin.text.TagStripper;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Context;
import dev.formacro.value.Null;
import dev.formacro.value.TextBuilder;

/** The filters that know of HTML's tags and entities. */
public final class Markup {
  private Markup() {}

  /** Writes an entity for each character that has one. Malformed text becomes empty. */
  public static String withEntities(String text, FilterSettings settings) {
    Context context = settings.context();
    long quotes =
        settings.has(FLAG_NO_ENCODE_QUOTES)
            ? 0
            : HtmlEscaper.SINGLE_QUOTES | HtmlEscaper.DOUBLE_QUOTES;
    String escaped = new HtmlEscaper(quotes, HtmlCharset.UTF_8, false, context).escape(text);
    context.spend(escaped.length() / 2);
    TextBuilder result = new TextBuilder(context);
    for (int at = 0; at < escaped.length(); ) {
      int codePoint = Utf8.codePointAt(escaped, at);
      int end = at + Utf8.width(codePoint);
      String name = EntityNames.of(codePoint);
      result.append(name == null ? escaped.substring(at, end) : "&" + name + ";");
      at = end;
    }
    return result.build();
  }

  /** Encodes quotes and removes tags. Unlike for strip_tags, a lone {@code <} starts one. */
  public static Object withoutTags(String text, FilterSettings settings) {
    String quotes = settings.has(FLAG_NO_ENCODE_QUOTES) ? "" : "'\"";
    char[] html = new Sanitizers(text, settings).asFlagged(quotes).toCharArray();
    for (int i = 1; i < html.length; i++) {
      if (html[i - 1] == '<' && Bytes.isSpace(html[i])) {
        html[i] = '_';
      }
    }
    String plain = new TagStripper(new String(html), "", settings.context()).strip();
    return plain.isEmpty() && settings.has(FLAG_EMPTY_STRING_NULL) ? Null.NULL : plain;
  }
}
