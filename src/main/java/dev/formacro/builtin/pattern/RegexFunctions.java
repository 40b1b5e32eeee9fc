package dev.formacro.builtin.pattern;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.callable;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.oneOf;
import static dev.formacro.builtin.registry.Parameter.reference;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.regex.Regex;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.TextBuilder;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** The {@code preg} functions. Those that replace are carried out by {@link RegexReplacer}. */
public final class RegexFunctions {
  private static final Type TEXTS = Type.ARRAY.or(Type.STRING);

  static final Parameter<Object> PATTERN = string("pattern").prepared(Patterns::prepare);
  static final Parameter<Object> PATTERNS = oneOf("pattern", TEXTS).prepared(Patterns::prepare);

  /** The bits of the flags that give the order of {@code preg_match_all}. */
  private static final long ORDER = 0xFF;

  private static final long PATTERN_ORDER = 1;
  private static final long SET_ORDER = 2;
  private static final long SPLIT_NO_EMPTY = 1;
  private static final long SPLIT_DELIM_CAPTURE = 2;
  private static final long SPLIT_OFFSET_CAPTURE = 4;
  private static final long GREP_INVERT = 1;
  private static final String SPECIAL = ".\\+*?[^]$(){}=!<>|:-#";

  private RegexFunctions() {}

  public static void declare(Family family) {
    family.add(
        "preg_match",
        "Gives 1 if a pattern matches and 0 if not, and puts the groups in `$matches`.",
        PATTERN,
        string("subject"),
        reference("matches", Type.MIXED).optional(),
        integer("flags").or(0L),
        integer("offset").or(0L),
        RegexFunctions::match);
    family.add(
        "preg_match_all",
        "Counts the matches of a pattern, and puts the groups of each in `$matches`.",
        PATTERN,
        string("subject"),
        reference("matches", Type.MIXED).optional(),
        integer("flags").or(0L),
        integer("offset").or(0L),
        RegexFunctions::matchAll);
    family.add(
        "preg_replace",
        "Replaces the matches of a pattern; `$1` in the replacement stands for the first group.",
        PATTERNS,
        oneOf("replacement", TEXTS),
        oneOf("subject", TEXTS),
        integer("limit").or(-1L),
        reference("count", Type.MIXED).optional(),
        RegexReplacer::withTemplate);
    family.add(
        "preg_replace_callback",
        "Replaces each match of a pattern with what a function returns for its groups.",
        PATTERNS,
        callable("callback"),
        oneOf("subject", TEXTS),
        integer("limit").or(-1L),
        reference("count", Type.MIXED).optional(),
        integer("flags").or(0L),
        RegexReplacer::withCallback);
    family.add(
        "preg_split",
        "Splits text at the matches of a pattern.",
        PATTERN,
        string("subject"),
        integer("limit").or(-1L),
        integer("flags").or(0L),
        RegexFunctions::split);
    family.add(
        "preg_grep",
        "Keeps the elements that match a pattern; with `PREG_GREP_INVERT`, the others.",
        PATTERN,
        array("array"),
        integer("flags").or(0L),
        RegexFunctions::grep);
    family.add(
        "preg_quote",
        "Escapes text so that a pattern matches it literally.",
        string("str"),
        string("delimiter").orNull(),
        RegexFunctions::quote);

    family.constant("PREG_PATTERN_ORDER", PATTERN_ORDER);
    family.constant("PREG_SET_ORDER", SET_ORDER);
    family.constant("PREG_OFFSET_CAPTURE", RegexSearch.OFFSET_CAPTURE);
    family.constant("PREG_UNMATCHED_AS_NULL", RegexSearch.UNMATCHED_AS_NULL);
    family.constant("PREG_SPLIT_NO_EMPTY", SPLIT_NO_EMPTY);
    family.constant("PREG_SPLIT_DELIM_CAPTURE", SPLIT_DELIM_CAPTURE);
    family.constant("PREG_SPLIT_OFFSET_CAPTURE", SPLIT_OFFSET_CAPTURE);
    family.constant("PREG_GREP_INVERT", GREP_INVERT);
    family.constant("PCRE_VERSION_MAJOR", 10);
    family.constant("PCRE_VERSION_MINOR", 42);
  }

  private static Object match(
      Environment env,
      Object pattern,
      String subject,
      @Nullable Ref matches,
      long flags,
      long offset) {
    Regex regex = Patterns.of(env, pattern);
    if (regex == null) {
      return false;
    }
    if ((flags & ORDER) != 0) {
      throw badFlags("PREG_OFFSET_CAPTURE and PREG_UNMATCHED_AS_NULL", flags);
    }
    RegexSearch search = new RegexSearch(env, regex, subject, start(subject, offset));
    boolean found = search.next();
    if (matches != null) {
      matches.set(found ? search.groups(flags) : PhpArray.EMPTY);
    }
    return outcome(env, search, found ? 1 : 0);
  }

  private static Object matchAll(
      Environment env,
      Object pattern,
      String subject,
      @Nullable Ref matches,
      long flags,
      long offset) {
    Regex regex = Patterns.of(env, pattern);
    if (regex == null) {
      return false;
    }
    if ((flags & ORDER) > SET_ORDER) {
      throw badFlags("the PREG_* constants, with one order at most", flags);
    }
    RegexSearch search = new RegexSearch(env, regex, subject, start(subject, offset));
    long count = 0;
    if (matches == null) {
      while (search.next()) {
        count++;
      }
    } else if ((flags & ORDER) == SET_ORDER || offset > subject.length()) {
      PhpArray sets = new PhpArray();
      for (; search.next(); count++) {
        sets.append(search.groups(flags), env);
      }
      matches.set(sets);
    } else {
      count = collectByGroup(env, regex, search, flags, matches);
    }
    return outcome(env, search, count);
  }

  /** Sets {@code matches} to a list of texts for each group, and returns the number of matches. */
  private static long collectByGroup(
      Environment env, Regex regex, RegexSearch search, long flags, Ref matches) {
    PhpArray[] columns = new PhpArray[regex.groupCount()];
    for (int group = 0; group < columns.length; group++) {
      columns[group] = PhpArray.withRoom(1, env);
    }
    PhpArray marks = new PhpArray();
    long count = 0;
    for (; search.next(); count++) {
      for (int group = 0; group < columns.length; group++) {
        columns[group].append(search.group(group, flags), env);
      }
      String mark = search.mark();
      if (mark != null) {
        marks.put(count, mark, env);
      }
    }
    PhpArray result = PhpArray.withRoom(columns.length, env);
    for (int group = 0; group < columns.length; group++) {
      String name = regex.groupName(group);
      if (name != null) {
        result.put(name, columns[group], env);
      }
      result.append(columns[group], env);
    }
    if (!marks.isEmpty()) {
      result.put(RegexSearch.MARK, marks, env);
    }
    matches.set(search.wentBackwards() ? PhpArray.EMPTY : result);
    return count;
  }

  private static Fault badFlags(String allowed, long flags) {
    return new Fault("$flags must be made of " + allowed + ", but got " + flags);
  }

  private static long start(String subject, long offset) {
    if (offset == Long.MIN_VALUE) {
      throw new Fault("$offset must be greater than PHP_INT_MIN");
    }
    return offset < 0 ? Math.max(0, subject.length() + offset) : offset;
  }

  private static Object outcome(Environment env, RegexSearch search, long count) {
    if (search.wentBackwards()) {
      env.warn("\\K moved the start of the match outside it");
    }
    return search.failed() ? false : count;
  }

  private static Object split(
      Environment env, Object pattern, String subject, long limit, long flags) {
    Regex regex = Patterns.of(env, pattern);
    if (regex == null) {
      return false;
    }
    Pieces pieces = new Pieces(env, subject, flags, new PhpArray());
    long left = limit == 0 || limit == -1 ? Long.MAX_VALUE : limit;
    int from = 0;
    if (left > 1) {
      RegexSearch search = new RegexSearch(env, regex, subject, 0);
      while (left > 1 && search.next()) {
        left -= pieces.add(from, search.start(0)) ? 1 : 0;
        int groups = (flags & SPLIT_DELIM_CAPTURE) != 0 ? search.groupsUsed() : 0;
        for (int group = 1; group < groups; group++) {
          pieces.add(search.start(group), search.end(group));
        }
        from = search.end(0);
      }
      if (search.failed()) {
        return false;
      }
    }
    pieces.add(from, subject.length());
    return pieces.list();
  }

  private record Pieces(Environment env, String subject, long flags, PhpArray list) {
    /** Adds a piece unless the flags leave it out. One at -1 is a group that took no part. */
    boolean add(int start, int end) {
      env.spend(1);
      if (start == end && (flags & SPLIT_NO_EMPTY) != 0) {
        return false;
      }
      String text = start == end ? "" : Bytes.slice(subject, start, end, env);
      list.append(
          (flags & SPLIT_OFFSET_CAPTURE) != 0 ? PhpArray.listOf(env, text, (long) start) : text,
          env);
      return true;
    }
  }

  private static Object grep(Environment env, Object pattern, PhpArray array, long flags) {
    Regex regex = Patterns.of(env, pattern);
    if (regex == null) {
      return false;
    }
    PhpArray kept = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      RegexSearch search = new RegexSearch(env, regex, Convert.toText(array.valueAt(at), env), 0);
      boolean found = search.next() || search.wentBackwards();
      if (!found && search.failed()) {
        break;
      }
      if (found == ((flags & GREP_INVERT) == 0)) {
        kept.put(array.keyAt(at), array.copyAt(at), env);
      }
    }
    return kept;
  }

  private static Object quote(Environment env, String text, @Nullable String delimiter) {
    env.spend(text.length() / 4);
    int alsoSpecial = delimiter == null || delimiter.isEmpty() ? -1 : delimiter.charAt(0);
    TextBuilder quoted = new TextBuilder(env);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 0) {
        quoted.append("\\000");
      } else if (c == alsoSpecial || SPECIAL.indexOf(c) >= 0) {
        quoted.append('\\').append(c);
      } else {
        quoted.append(c);
      }
    }
    return quoted.build();
  }
}
