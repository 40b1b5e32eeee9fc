package dev.formacro.builtin.pattern;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.regex.Matcher;
import dev.formacro.regex.Regex;
import dev.formacro.value.Bytes;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.TextBuilder;
import org.jspecify.annotations.Nullable;

/** The matches of a pattern in a subject, as PHP's values. */
public final class RegexSearch {
  static final long OFFSET_CAPTURE = 256;
  static final long UNMATCHED_AS_NULL = 512;

  /** The key under which a match holds the name of its {@code (*MARK)}. */
  static final String MARK = "MARK";

  private static final int SET_UP_STEPS = 3;

  private final Environment env;
  private final Regex regex;
  private final String subject;
  private final Matcher matcher;
  private boolean failed;

  /** An offset past the end fails, as does UTF-8 that is malformed from there. */
  public RegexSearch(Environment env, Regex regex, String subject, long offset) {
    env.spend(SET_UP_STEPS);
    int from = (int) Math.min(offset, subject.length());
    this.env = env;
    this.regex = regex;
    this.subject = subject;
    this.matcher = regex.matcher(subject, from, env);
    this.failed = offset > from || (regex.isUtf8() && !Patterns.isWellFormed(env, subject, from));
  }

  /** Moves to the next match. After false, {@link #failed} tells whether there was an error. */
  public boolean next() {
    if (failed) {
      return false;
    }
    env.spend(1);
    boolean found = matcher.find();
    failed = matcher.wentBackwards() || matcher.gaveUp();
    return found && !failed;
  }

  boolean failed() {
    return failed;
  }

  /** Tells whether the error was a match that {@code \K} made start in an impossible place. */
  boolean wentBackwards() {
    return matcher.wentBackwards();
  }

  int start(int group) {
    return matcher.start(group);
  }

  int end(int group) {
    return matcher.end(group);
  }

  @Nullable String mark() {
    return matcher.mark();
  }

  /** Returns the number of groups up to the last one that took part in the match. */
  int groupsUsed() {
    env.scan(2L * regex.groupCount());
    int count = regex.groupCount();
    while (end(count - 1) < 0) {
      count--;
    }
    return count;
  }

  /** Returns a group's text, or with {@link #OFFSET_CAPTURE} its text and offset. */
  Object group(int group, long flags) {
    env.spend(1);
    Object unmatched = (flags & UNMATCHED_AS_NULL) != 0 ? Null.NULL : "";
    Object text = end(group) < 0 ? unmatched : Bytes.slice(subject, start(group), end(group), env);
    return (flags & OFFSET_CAPTURE) != 0 ? PhpArray.listOf(env, text, (long) start(group)) : text;
  }

  /** Appends a group's text, which is nothing if it took no part or does not exist. */
  void appendGroup(int group, TextBuilder text) {
    if (group < regex.groupCount() && end(group) >= 0) {
      text.append(subject, start(group), end(group));
    }
  }

  /** Returns the match as {@code preg_match} gives it. */
  PhpArray groups(long flags) {
    int count = (flags & UNMATCHED_AS_NULL) != 0 ? regex.groupCount() : groupsUsed();
    PhpArray groups = PhpArray.withRoom(count, env);
    for (int group = 0; group < count; group++) {
      Object value = group(group, flags);
      String name = regex.groupName(group);
      // Of groups that share a name, one that took no part does not hide another.
      if (name != null && (end(group) >= 0 || groups.get(name, env) == null)) {
        groups.put(name, value, env);
      }
      groups.append(value, env);
    }
    String mark = mark();
    if (mark != null) {
      groups.put(MARK, mark, env);
    }
    return groups;
  }
}
