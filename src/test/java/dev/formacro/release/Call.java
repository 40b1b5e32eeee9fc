package dev.formacro.release;

import dev.formacro.cli.Invocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A call of the command line, and its answer. In a transcript it is a line {@code $ ARGUMENTS}, a
 * line {@code status N}, and then standard output. {@code @} stands for the transcript's folder.
 */
record Call(Path folder, String arguments, String status, String out) {
  static List<Call> readAll(Path transcript) throws IOException {
    List<Call> calls = new ArrayList<>();
    for (String block : Files.readString(transcript).split("(?m)^\\$ ", -1)) {
      if (!block.isEmpty()) {
        String[] parts = (block + "\n\n").split("\n", 3);
        calls.add(new Call(transcript.getParent(), parts[0], parts[1], parts[2].stripTrailing()));
      }
    }
    return calls;
  }

  /** Makes the same call of today's command line. */
  Call repeat() {
    String path = folder.toString().replace(File.separatorChar, '/') + "/";
    Invocation done =
        Invocation.of(
            Arrays.stream(arguments.split(" ")).map(a -> a.replace("@/", path)).toArray());
    String printed = done.out().replace("\r\n", "\n").replace(path, "@/").stripTrailing();
    return new Call(folder, arguments, "status " + done.status(), printed);
  }

  String asTranscript() {
    return ("$ " + arguments + "\n" + status + "\n" + out).stripTrailing() + "\n";
  }
}
