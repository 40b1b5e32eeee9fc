package dev.formacro.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param line the line of the opening fence
 * @param tag what follows the language on that line; readers do not see it
 */
record CodeBlock(Path page, int line, String language, String tag, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```(\\w*) *(.*?)\n(.*?)^ *```$");

  static List<CodeBlock> in(Path page) throws IOException {
    String markdown = Files.readString(page);
    List<CodeBlock> blocks = new ArrayList<>();
    for (Matcher found = FENCED.matcher(markdown); found.find(); ) {
      int line = (int) markdown.substring(0, found.start()).lines().count() + 1;
      String text = found.group(4).indent(-found.group(1).length());
      blocks.add(new CodeBlock(page, line, found.group(2), found.group(3), text));
    }
    return blocks;
  }

  String place() {
    return page + ":" + line;
  }
}
