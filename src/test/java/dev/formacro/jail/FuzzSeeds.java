package dev.formacro.jail;

import static java.util.stream.Collectors.joining;

import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Gives {@link ParserFuzzer} its first inputs, from the data tests. */
public final class FuzzSeeds {
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'");
  private static final int MOST = 600;

  private FuzzSeeds() {}

  /** Takes a target's name and the folder to fill. */
  public static void main(String[] arguments) throws IOException {
    ParserFuzzer.Target target = ParserFuzzer.Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    List<DataCase> cases =
        CaseFiles.matching(area(target)).stream()
            .flatMap(file -> CaseFiles.read(file).stream())
            .toList();
    for (int i = 0; i < cases.size(); i += 1 + cases.size() / MOST) {
      String macro = cases.get(i).macro();
      String seed = target == ParserFuzzer.Target.MACRO ? macro : quotedTexts(macro);
      Files.writeString(folder.resolve("seed-" + i), seed);
    }
  }

  private static String area(ParserFuzzer.Target target) {
    return switch (target) {
      case MACRO -> "php/language/";
      case REGEX -> "php/regex/";
      case JSON -> "php/json/";
      case DATE -> "php/dates/";
      case FORMAT -> "php/formats/";
    };
  }

  private static String quotedTexts(String macro) {
    return QUOTED.matcher(macro).results().map(found -> found.group(1)).collect(joining("\n"));
  }
}
