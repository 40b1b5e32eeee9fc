package example.recompute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The files of a file name, folder or pattern, at any depth. Spark's and Hadoop's own listings pass
 * over subfolders and over every name that starts with an underscore, without a word.
 *
 * @param skipped each file or folder that is not read, with the reason
 */
record InputFiles(List<FileStatus> files, List<String> skipped) {
  /** What Spark, Hadoop and their kin leave beside data, or have not finished writing. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "_(SUCCESS|temporary|metadata|common_metadata|spark_metadata|delta_log)"
              + "|_(started|committed)_\\d+|.*\\._COPYING_");

  static InputFiles find(String input, Configuration configuration) throws IOException {
    Path path = new Path(input);
    FileSystem system = path.getFileSystem(configuration);
    InputFiles found = new InputFiles(new ArrayList<>(), new ArrayList<>());
    if (system.exists(path)) {
      found.take(system, system.getFileStatus(path));
    } else {
      FileStatus[] matches = system.globStatus(path);
      found.consider(system, matches == null ? new FileStatus[0] : matches);
    }
    return found;
  }

  private void take(FileSystem system, FileStatus entry) throws IOException {
    if (entry.isDirectory()) {
      consider(system, system.listStatus(entry.getPath()));
    } else {
      files.add(entry);
    }
  }

  private void consider(FileSystem system, FileStatus[] entries) throws IOException {
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      if (name.startsWith(".")) {
        skip(entry, "it is hidden");
      } else if (BOOKKEEPING.matcher(name).matches()) {
        skip(entry, "it belongs to the job that wrote the folder");
      } else if (isLinkToFolder(entry)) {
        skip(entry, "it is a link to a folder, whose rows might count twice");
      } else {
        take(system, entry);
      }
    }
  }

  private void skip(FileStatus entry, String reason) {
    if (entry.isDirectory() || entry.getLen() > 0) {
      skipped.add(entry.getPath() + ": " + reason);
    }
  }

  private static boolean isLinkToFolder(FileStatus entry) {
    return entry.isDirectory()
        && "file".equals(entry.getPath().toUri().getScheme())
        && Files.isSymbolicLink(Paths.get(entry.getPath().toUri().getPath()));
  }
}
