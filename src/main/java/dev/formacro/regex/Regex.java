package dev.formacro.regex;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern of PHP's {@code preg} functions. It is immutable, and threads may share it.
 * Patterns, subjects and names are byte strings.
 */
public final class Regex {
  private static final int BASE_STEPS = 20;
  private static final int STEPS_PER_BYTE = 6;
  private static final int BASE_MEMORY = 256;
  private static final int MEMORY_PER_BYTE = 128;

  private final Program program;
  private final SearchHints hints;
  private final @Nullable String[] names;

  private Regex(Program program, SearchHints hints, @Nullable String[] names) {
    this.program = program;
    this.hints = hints;
    this.names = names;
  }

  /** Compiles a pattern with its delimiters and flags, such as {@code /^\d+$/u}. */
  public static Regex compile(String pattern, Budget budget) throws PatternException {
    budget.spend(BASE_STEPS + (long) STEPS_PER_BYTE * pattern.length());
    budget.allocate(BASE_MEMORY + (long) MEMORY_PER_BYTE * pattern.length());
    PatternReader reader = new PatternReader(DelimitedPattern.parse(pattern), budget);
    GroupTable groups = new GroupTable();
    Node tree = new Parser(reader, groups).pattern();
    Compiler compiler = new Compiler(groups, reader.has(Option.UTF8), reader.lineEnding(), budget);
    Program program = compiler.program(tree);
    SearchHints hints = SearchHints.of(tree, reader, compiler);
    return new Regex(program, hints, groups.names());
  }

  /** Returns how many groups there are, counting the whole match as group 0. */
  public int groupCount() {
    return names.length;
  }

  public @Nullable String groupName(int group) {
    return names[group];
  }

  /** Tells whether a subject must be well-formed UTF-8 from where the search starts. */
  public boolean isUtf8() {
    return program.utf8();
  }

  /** Tells whether bytes are well-formed UTF-8 from an index on. */
  public static boolean isWellFormed(String bytes, int from, Budget budget) {
    budget.scan(2L * (bytes.length() - from));
    return Utf8.firstMalformed(bytes, from) < 0;
  }

  /**
   * Starts a search at an index, which is at most the subject's length. If the pattern {@link
   * #isUtf8}, the caller has made sure that the subject {@link #isWellFormed} from there.
   */
  public Matcher matcher(String subject, int from, Budget budget) {
    return new Matcher(new Machine(program, subject, budget), hints, from);
  }
}
