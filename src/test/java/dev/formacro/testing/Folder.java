package dev.formacro.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A test's own folder of macros and case files. */
record Folder(Path path) {
  Path write(String name, String text) {
    try {
      return Files.writeString(path.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes m.macro, and m.test.yaml with a case on each line from the third. */
  Path cases(String macro, String... cases) {
    write("m.macro", macro);
    return write(
        "m.test.yaml", "macro: m.macro\ncases:\n  - " + String.join("\n  - ", cases) + "\n");
  }

  String read(String name) throws IOException {
    return Files.readString(path.resolve(name));
  }
}
