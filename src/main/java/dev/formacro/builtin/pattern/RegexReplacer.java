package dev.formacro.builtin.pattern;

import static dev.formacro.builtin.text.Ascii.byteAt;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.regex.Regex;
import dev.formacro.value.Bytes;
import dev.formacro.value.Closure;
import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import dev.formacro.value.TextBuilder;
import org.jspecify.annotations.Nullable;

/** One call of {@code preg_replace} or {@code preg_replace_callback}. */
final class RegexReplacer {
  private final Environment env;
  private final Object patterns;

  /** A template, an array of them, or a function. */
  private final Object replacements;

  private final long limit;
  private final long flags;
  private long count;

  private RegexReplacer(
      Environment env, Object patterns, Object replacements, long limit, long flags) {
    this.env = env;
    this.patterns = patterns;
    this.replacements = replacements;
    this.limit = limit < 0 ? Long.MAX_VALUE : limit;
    this.flags = flags;
  }

  static Object withTemplate(
      Environment env,
      Object patterns,
      Object templates,
      Object subjects,
      long limit,
      @Nullable Ref count) {
    if (templates instanceof PhpArray && !(patterns instanceof PhpArray)) {
      throw new Fault("$pattern must be an array when $replacement is one, but got a string");
    }
    return new RegexReplacer(env, patterns, templates, limit, 0).run(subjects, count);
  }

  static Object withCallback(
      Environment env,
      Object patterns,
      Closure callback,
      Object subjects,
      long limit,
      @Nullable Ref count,
      long flags) {
    return new RegexReplacer(env, patterns, callback, limit, flags).run(subjects, count);
  }

  private Object run(Object subjects, @Nullable Ref total) {
    Object result =
        subjects instanceof PhpArray array
            ? inEach(array)
            : Convert.orNull(withEachPattern((String) subjects));
    if (total != null) {
      total.set(count);
    }
    return result;
  }

  /** A subject that fails is left out. */
  private PhpArray inEach(PhpArray subjects) {
    env.spend(subjects.size());
    PhpArray results = new PhpArray();
    for (int at = subjects.first(); at >= 0; at = subjects.next(at)) {
      String result = withEachPattern(Convert.toText(subjects.valueAt(at), env));
      if (result != null) {
        results.put(subjects.keyAt(at), result, env);
      }
    }
    return results;
  }

  private @Nullable String withEachPattern(String subject) {
    if (!(patterns instanceof PhpArray list)) {
      return replace(patterns, replacements, subject);
    }
    String result = subject;
    int templateAt = replacements instanceof PhpArray templates ? templates.first() : -1;
    for (int at = list.first(); at >= 0 && result != null; at = list.next(at)) {
      env.spend(2);
      Object replacement = replacements;
      if (replacements instanceof PhpArray templates) {
        replacement = templateAt < 0 ? "" : Convert.toText(templates.valueAt(templateAt), env);
        templateAt = templateAt < 0 ? -1 : templates.next(templateAt);
      }
      result = replace(list.valueAt(at), replacement, result);
    }
    return result;
  }

  private @Nullable String replace(Object pattern, Object replacement, String subject) {
    Regex regex = Patterns.of(env, pattern);
    if (regex == null) {
      return null;
    }
    if (limit == 0) {
      return subject;
    }
    RegexSearch search = new RegexSearch(env, regex, subject, 0);
    if (!search.next()) {
      return search.failed() ? null : subject;
    }
    TextBuilder result = new TextBuilder(env);
    int copied = 0;
    long left = limit;
    do {
      count++;
      result.append(subject, copied, search.start(0));
      if (replacement instanceof Closure callback) {
        Object answer = callback.call(search.groups(flags));
        result.append(Convert.toText(answer, env));
        Shared.discard(answer);
      } else {
        expand((String) replacement, search, result);
      }
      copied = search.end(0);
    } while (--left > 0 && search.next());
    return search.failed() ? null : result.append(subject, copied, subject.length()).build();
  }

  /** Fills in {@code \1}, {@code $1} and <code>${1}</code>. A backslash escapes either sign. */
  private void expand(String template, RegexSearch search, TextBuilder result) {
    env.spend(1 + template.length() / 4);
    int at = 0;
    while (at < template.length()) {
      char c = template.charAt(at);
      int following = byteAt(template, at + 1);
      int end = c == '\\' || c == '$' ? expandReference(template, at, search, result) : at;
      if (end > at) {
        at = end;
      } else if (c == '\\' && (following == '\\' || following == '$')) {
        result.append((char) following);
        at += 2;
      } else {
        result.append(c);
        at++;
      }
    }
  }

  /** Returns the index after the reference that starts at an index, or that index if none does. */
  private static int expandReference(
      String template, int start, RegexSearch search, TextBuilder result) {
    boolean braced = template.startsWith("${", start);
    int digits = start + (braced ? 2 : 1);
    int end = digits;
    int group = 0;
    while (end < digits + 2 && Bytes.isDigit(byteAt(template, end))) {
      group = group * 10 + template.charAt(end++) - '0';
    }
    if (end == digits || (braced && byteAt(template, end) != '}')) {
      return start;
    }
    search.appendGroup(group, result);
    return braced ? end + 1 : end;
  }
}
