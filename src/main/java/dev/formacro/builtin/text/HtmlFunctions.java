package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.oneOf;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Convert;
import dev.formacro.value.PhpArray;
import dev.formacro.value.TextBuilder;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** Text on its way into HTML, and out of it. */
public final class HtmlFunctions {
  private static final long QUOTES = HtmlEscaper.SINGLE_QUOTES | HtmlEscaper.DOUBLE_QUOTES;

  private HtmlFunctions() {}

  public static void declare(Family family) {
    family.add(
        "htmlspecialchars",
        "Escapes `&`, `<`, `>` and quotes for HTML or XML.",
        string("string"),
        integer("flags")
            .or(QUOTES | HtmlEscaper.SUBSTITUTE, "ENT_QUOTES | ENT_SUBSTITUTE | ENT_HTML401"),
        string("encoding").orNull(),
        bool("double_encode").or(true),
        (env, text, flags, encoding, doubleEncode) ->
            new HtmlEscaper(flags, HtmlCharset.named(encoding, env), doubleEncode, env)
                .escape(text));
    family.add(
        "strip_tags",
        "Removes tags and comments, except the allowed tags. It does not make HTML safe.",
        string("string"),
        oneOf("allowed_tags", Type.ARRAY.or(Type.STRING)).orNull(),
        HtmlFunctions::stripTags);
    family.add(
        "nl2br",
        "Puts `<br />` before each line break.",
        string("string"),
        bool("use_xhtml").or(true),
        HtmlFunctions::markLineBreaks);

    family.constant("ENT_NOQUOTES", 0);
    family.constant("ENT_COMPAT", HtmlEscaper.DOUBLE_QUOTES);
    family.constant("ENT_QUOTES", QUOTES);
    family.constant("ENT_IGNORE", HtmlEscaper.IGNORE);
    family.constant("ENT_SUBSTITUTE", HtmlEscaper.SUBSTITUTE);
    family.constant("ENT_DISALLOWED", HtmlEscaper.DISALLOWED);
    for (Doctype doctype : Doctype.values()) {
      family.constant("ENT_" + doctype.name(), doctype.flag());
    }
  }

  private static Object stripTags(Environment env, String html, @Nullable Object allowed) {
    String tags = allowed instanceof String text ? text : "";
    if (allowed instanceof PhpArray names) {
      env.spend(names.size());
      TextBuilder list = new TextBuilder(env);
      for (int at = names.first(); at >= 0; at = names.next(at)) {
        list.append('<').append(Convert.toText(names.valueAt(at), env)).append('>');
      }
      tags = list.build();
    }
    return new TagStripper(html, tags, env).strip();
  }

  private static Object markLineBreaks(Environment env, String text, boolean xhtml) {
    env.scan(text.length());
    TextBuilder result = new TextBuilder(env);
    int done = 0;
    int at = 0;
    while (at < text.length()) {
      char b = text.charAt(at);
      if (b == '\n' || b == '\r') {
        env.spend(1);
        result.append(text, done, at).append(xhtml ? "<br />" : "<br>");
        done = at;
        boolean isPair = Ascii.byteAt(text, at + 1) == (b == '\n' ? '\r' : '\n');
        at += isPair ? 1 : 0;
      }
      at++;
    }
    return result.append(text, done, text.length()).build();
  }
}
