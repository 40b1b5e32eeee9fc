package dev.formacro.regex;

import dev.formacro.regex.Node.Capture;
import dev.formacro.regex.Node.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pattern's capturing groups, and the references to them. */
final class GroupTable {
  static final int MOST_GROUPS = 65_535;
  static final String NO_SUCH_GROUP = "reference to non-existent subpattern";

  private final Map<String, List<Integer>> numbersByName = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  /** The first group of each number: a branch reset gives one number to several. */
  private final Map<Integer, Capture> captures = new HashMap<>();

  private final List<Reference> calls = new ArrayList<>();
  private int latest;
  private int count;
  private boolean branchReset;

  /** Returns the highest group number. */
  int count() {
    return count;
  }

  /** Returns the number of the group that was opened last. */
  int latest() {
    return latest;
  }

  /** Makes the numbering go on from another number, for a branch reset. */
  void continueAfter(int number) {
    latest = number;
    branchReset = true;
  }

  boolean hasBranchReset() {
    return branchReset;
  }

  int open(PatternReader reader) throws PatternException {
    if (latest == MOST_GROUPS) {
      throw reader.error("too many capturing groups (maximum " + MOST_GROUPS + ")");
    }
    count = Math.max(count, ++latest);
    return latest;
  }

  Capture close(int number, Node body) {
    Capture capture = new Capture(number, body);
    captures.putIfAbsent(number, capture);
    return capture;
  }

  void name(int number, String name, PatternReader reader) throws PatternException {
    String earlier = names.put(number, name);
    if (name.equals(earlier)) {
      return;
    }
    List<Integer> numbers = numbersByName.computeIfAbsent(name, unused -> new ArrayList<>());
    if (earlier != null) {
      throw reader.error("different names for subpatterns of the same number are not allowed");
    }
    if (!numbers.isEmpty() && !reader.has(Option.DUPLICATE_NAMES)) {
      throw reader.error("two named subpatterns have the same name (PCRE2_DUPNAMES not set)");
    }
    numbers.add(number);
  }

  /** Returns each group's name, by its number. */
  @Nullable String[] names() {
    @Nullable String[] byNumber = new String[count + 1];
    for (int number = 1; number <= count; number++) {
      byNumber[number] = names.get(number);
    }
    return byNumber;
  }

  boolean hasName(String name) {
    return numbersByName.containsKey(name);
  }

  /** Reads {@code 2}, {@code -1} or {@code +1}, and returns the group's own number. */
  int readNumber(PatternReader reader) throws PatternException {
    int sign = reader.take('+') ? 1 : reader.take('-') ? -1 : 0;
    int max = sign > 0 ? MOST_GROUPS - latest : MOST_GROUPS;
    int number = reader.number(max);
    if (number > max) {
      throw reader.error("subpattern number is too big");
    }
    if (sign != 0 && number == 0) {
      throw reader.error("a relative value of zero is not allowed");
    }
    if (sign < 0 && number > latest) {
      throw reader.error(NO_SUCH_GROUP);
    }
    return sign == 0 ? number : sign > 0 ? latest + number : latest + 1 - number;
  }

  static boolean seesNumber(PatternReader reader) {
    return reader.seesDigit(reader.peek() == '+' || reader.peek() == '-' ? 1 : 0);
  }

  static Reference readName(PatternReader reader, char terminator) throws PatternException {
    int offset = reader.offset();
    return new Reference(0, reader.name(terminator), offset);
  }

  Node call(Reference group) {
    calls.add(group);
    return new Node.Call(group);
  }

  /** Returns the numbers of the groups that are called somewhere. */
  Set<Integer> called() {
    Set<Integer> called = new HashSet<>();
    for (Reference call : calls) {
      List<Integer> numbers = find(call);
      if (!numbers.isEmpty()) {
        called.add(numbers.get(0));
      }
    }
    return called;
  }

  /** Returns the groups that a reference means: several, if they share its name. */
  List<Integer> resolve(Reference reference) throws PatternException {
    List<Integer> numbers = find(reference);
    if (numbers.isEmpty()) {
      throw PatternException.malformed(NO_SUCH_GROUP, reference.offset());
    }
    return numbers;
  }

  private List<Integer> find(Reference reference) {
    if (reference.name() != null) {
      return numbersByName.getOrDefault(reference.name(), List.of());
    }
    return reference.number() <= count ? List.of(reference.number()) : List.of();
  }

  Capture capture(int number) {
    return Objects.requireNonNull(captures.get(number));
  }
}
