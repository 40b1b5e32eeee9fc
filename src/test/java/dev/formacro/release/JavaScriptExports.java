package dev.formacro.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists the names that the JavaScript module exports, and their members. It reads the source as
 * Prettier lays it out, so it needs no Node.js. The types are held by src/web/test/release.ts.
 */
final class JavaScriptExports {
  private static final Path LIBRARY = Path.of("src/web/library");
  private static final Pattern WHOLE_MODULE =
      Pattern.compile("export (type )?\\* from \"\\./(.+)\\.js\";");
  private static final Pattern DECLARATION =
      Pattern.compile("export (?:async )?(function|const|class|interface|type) (\\w+).*");
  private static final Pattern MEMBER =
      Pattern.compile("  (?:override |readonly |get )*(\\w+)\\??[:(< ].*");

  private JavaScriptExports() {}

  static Listing listing() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(LIBRARY.resolve("formacro.ts"))) {
      Matcher module = WHOLE_MODULE.matcher(line);
      if (module.matches()) {
        add(LIBRARY.resolve(module.group(2) + ".ts"), module.group(1) != null, lines);
      } else if (line.startsWith("export")) {
        throw new IllegalStateException("formacro.ts may only export whole modules: " + line);
      }
    }
    Pattern.compile("\"(\\.[^\"]*)\":")
        .matcher(Files.readString(LIBRARY.resolve("manifest.json")))
        .results()
        .map(entry -> "entry point " + entry.group(1))
        .forEach(lines::add);
    return Listing.of(lines);
  }

  private static void add(Path module, boolean typesOnly, List<String> lines) throws IOException {
    String owner = null;
    for (String line : Files.readAllLines(module)) {
      Matcher declaration = DECLARATION.matcher(line);
      Matcher member = MEMBER.matcher(line);
      if (declaration.matches()) {
        String kind = declaration.group(1);
        boolean hasMembers = kind.equals("class") || kind.equals("interface");
        boolean isType = typesOnly || kind.equals("interface") || kind.equals("type");
        String name = (isType ? "type" : kind) + " " + declaration.group(2);
        lines.add(name);
        owner = hasMembers ? name : null;
      } else if (line.startsWith("}")) {
        owner = null;
      } else if (owner != null && member.matches()) {
        lines.add(owner + " has " + member.group(1));
      }
    }
  }
}
