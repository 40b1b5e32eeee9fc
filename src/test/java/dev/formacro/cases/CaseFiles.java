package dev.formacro.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and reads the data tests, whose format docs/contributing.md describes. */
public final class CaseFiles {
  private static final Path ROOT = Path.of("src/test/resources");
  private static final Path RUNAWAYS = ROOT.resolve("dialect/runaway");
  private static final Pattern REPEAT = Pattern.compile("«(\\d+)×([^»]*)»");
  private static final Pattern HEADING = Pattern.compile("(?s)### (?:(each|dump):)?(.*)");
  private static final Pattern MARKER =
      Pattern.compile("(?s)--- (php|ok|warns|warning|error|limit)(?: (.*))?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nrt]|x\\p{XDigit}{2})");
  private static final List<String> STATUSES = List.of("ok", "warns", "error", "limit");

  private CaseFiles() {}

  /** Returns the files whose path contains a text, in order; without the {@link #runaways}. */
  public static List<Path> matching(String part) throws IOException {
    return under(ROOT, part).stream().filter(path -> !path.startsWith(RUNAWAYS)).toList();
  }

  /** Returns the files of macros that strain the default limits, in order. */
  public static List<Path> runaways() throws IOException {
    return under(RUNAWAYS, "");
  }

  private static List<Path> under(Path folder, String part) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> path.toString().endsWith(".cases"))
          .filter(path -> path.toString().replace('\\', '/').contains(part))
          .sorted()
          .toList();
    }
  }

  /** Returns a file's cases. */
  public static List<DataCase> read(Path file) {
    List<Draft> drafts = new ArrayList<>();
    String form = "comment";
    int number = 0;
    for (String line : lines(file)) {
      number++;
      Matcher heading = HEADING.matcher(line);
      Matcher marker = MARKER.matcher(line);
      if (heading.matches()) {
        form = heading.group(1) == null ? "whole" : heading.group(1);
        if (form.equals("whole")) {
          drafts.add(new Draft(number, heading.group(2)));
        }
      } else if (marker.matches() && !drafts.isEmpty()) {
        drafts.get(drafts.size() - 1).open(marker.group(1), marker.group(2));
      } else if (form.equals("whole")) {
        drafts.get(drafts.size() - 1).section.add(line);
      } else if (!form.equals("comment") && !line.isEmpty() && !line.startsWith("//")) {
        Draft draft = new Draft(number, line);
        draft.section.add(form.equals("dump") ? "var_dump(" + line + ");" : line);
        drafts.add(draft);
      }
    }
    return drafts.stream().map(draft -> draft.finish(file)).toList();
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(file.toString(), e);
    }
  }

  private static String expand(String macro) {
    return REPEAT.matcher(macro).replaceAll(found -> Matcher.quoteReplacement(repeated(found)));
  }

  private static String repeated(MatchResult repeat) {
    return IntStream.range(0, Integer.parseInt(repeat.group(1)))
        .mapToObj(round -> repeat.group(2).replace("№", Integer.toString(round)))
        .collect(Collectors.joining());
  }

  private static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
  }

  private static String meaning(MatchResult escape) {
    return escape.group(1).startsWith("x")
        ? Character.toString(Integer.parseInt(escape.group(1).substring(1), 16))
        : escape.group().translateEscapes();
  }

  /** A case's lines, by the marker that they follow. */
  private static final class Draft {
    private final int line;
    private final String name;
    private final Map<String, List<String>> sections = new HashMap<>();
    private List<String> section = new ArrayList<>();

    Draft(int line, String name) {
      this.line = line;
      this.name = name;
      sections.put("macro", section);
    }

    void open(String marker, String firstLine) {
      section = sections.computeIfAbsent(marker, unused -> new ArrayList<>());
      if (firstLine != null) {
        section.add(firstLine);
      }
    }

    DataCase finish(Path file) {
      String status = STATUSES.stream().filter(sections::containsKey).findFirst().orElse("");
      boolean ends = status.equals("ok") || status.equals("warns");
      // PHP's wording of an error is there for the reader; ours differs.
      String mentions = file.startsWith(ROOT.resolve("php")) ? "" : text(ends ? "warning" : status);
      return new DataCase(
          file,
          line,
          name,
          expand(text("macro").replaceFirst("^\n+", "")),
          status,
          ends ? unescape(text(status)) : "",
          mentions.lines().map(CaseFiles::unescape).toList());
    }

    private String text(String marker) {
      return String.join("\n", sections.getOrDefault(marker, List.of())).replaceFirst("\n+\\z", "");
    }
  }
}
