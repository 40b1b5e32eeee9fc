package dev.formacro.builtin.pattern;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.limit.meter.Budget;
import dev.formacro.regex.PatternException;
import dev.formacro.regex.Regex;
import dev.formacro.text.Utf8;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the patterns of the {@code preg} functions: a literal with its macro, and any other once
 * a run. Nothing is kept between runs, so a run's steps do not depend on earlier ones.
 */
public final class Patterns {
  private static final int MOST_KEPT = 256;

  private final Map<String, Regex> compiled = new HashMap<>();

  /** The last subject that was searched from an offset, so that a loop checks its UTF-8 once. */
  private String wellFormed = "";

  private int wellFormedFrom;

  private Patterns() {}

  /**
   * Says what is wrong with a literal argument of a builtin, if it is a pattern that cannot be
   * used. The literal is a byte string, and the answer is Java text.
   */
  public static @Nullable String problem(
      Builtin builtin, int position, String literal, Budget budget) {
    Parameter<?> parameter = builtin.parameterAt(position);
    if (parameter != RegexFunctions.PATTERN && parameter != RegexFunctions.PATTERNS) {
      return null;
    }
    try {
      Regex.compile(literal, budget);
      return null;
    } catch (PatternException problem) {
      return Utf8.decode(problem.reason());
    }
  }

  /** Compiles a literal. A bad one is left for the run to report, if it gets that far. */
  static @Nullable Regex prepare(String literal, Budget budget) {
    try {
      return Regex.compile(literal, budget);
    } catch (PatternException problem) {
      return null;
    }
  }

  /**
   * Returns the pattern that an argument stands for; or, where PHP does, warns and returns null.
   */
  public static @Nullable Regex of(Environment env, Object argument) {
    return argument instanceof Regex regex
        ? regex
        : env.state(Patterns.class, Patterns::new).compile(env, Convert.toText(argument, env));
  }

  /** Tells whether a subject is well-formed UTF-8 from an index on. */
  @SuppressWarnings("ReferenceEquality") // Comparing the bytes would cost as much as checking them.
  static boolean isWellFormed(Environment env, String subject, int from) {
    if (from == 0) {
      return Regex.isWellFormed(subject, 0, env);
    }
    Patterns patterns = env.state(Patterns.class, Patterns::new);
    if (subject == patterns.wellFormed && from >= patterns.wellFormedFrom) {
      return from == subject.length() || Utf8.codePointAt(subject, from) >= 0;
    }
    if (!Regex.isWellFormed(subject, from, env)) {
      return false;
    }
    patterns.wellFormed = subject;
    patterns.wellFormedFrom = from;
    return true;
  }

  private @Nullable Regex compile(Environment env, String pattern) {
    env.scan(2L * pattern.length());
    Regex regex = compiled.get(pattern);
    if (regex != null) {
      return regex;
    }
    try {
      regex = Regex.compile(pattern, env);
    } catch (PatternException problem) {
      String message = Utf8.decode(problem.reason()) + ", in " + Describe.quote(pattern);
      if (problem.isUnsupported()) {
        throw new Fault(message, problem);
      }
      env.warn(message);
      return null;
    }
    if (compiled.size() == MOST_KEPT) {
      compiled.clear();
    }
    compiled.put(pattern, regex);
    return regex;
  }
}
