package dev.formacro.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The record from which a later process can end a {@link Rewrite}: JSON Lines that only grow. The
 * process at work locks it, so one that is not locked has been abandoned.
 */
final class Journal implements Closeable {
  enum Phase {
    /** No file has changed. */
    STAGING,
    /** Any of the files may have changed. */
    REPLACING,
    /** All have changed, and only the work folders are left to clear. */
    DONE
  }

  private final WorkFolder home;
  private final FileChannel channel;
  private final Set<WorkFolder> others = new LinkedHashSet<>();
  private final List<StagedFile> files = new ArrayList<>();
  private String task = "";
  private Phase phase = Phase.STAGING;

  private Journal(WorkFolder home, FileChannel channel) throws IOException {
    this.home = home;
    this.channel = channel;
    if (isLockedByAnother()) {
      channel.close();
      throw home.busy();
    }
  }

  static Journal create(WorkFolder home, String task) throws IOException {
    home.create();
    Journal journal = new Journal(home, FileChannel.open(home.journal(), CREATE_NEW, READ, WRITE));
    journal.task = task;
    return journal;
  }

  /**
   * Takes over an abandoned journal. A last line without its line break was cut off, and is
   * dropped.
   */
  static Journal open(WorkFolder home) throws IOException {
    Journal journal =
        new Journal(home, FileChannel.open(home.journal(), READ, WRITE, NOFOLLOW_LINKS));
    try {
      // Closing any other channel to the file would give up the lock.
      String text = new String(Channels.newInputStream(journal.channel).readAllBytes(), UTF_8);
      String whole = text.substring(0, text.lastIndexOf('\n') + 1);
      for (String line : whole.lines().toList()) {
        journal.replay(JsonReader.readObject(line));
      }
      journal.channel.truncate(whole.getBytes(UTF_8).length);
      return journal;
    } catch (JsonException | IllegalArgumentException e) {
      journal.close();
      throw new FileException(
          home.journal().toString(),
          "this record of an unfinished change is damaged; check the files, then delete its folder");
    } catch (IOException e) {
      journal.close();
      throw e;
    }
  }

  private boolean isLockedByAnother() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private void replay(Map<String, @Nullable Object> line) throws FileException {
    if (line.get("folder") instanceof String folder) {
      others.add(new WorkFolder(home.resolve(folder)));
    } else if (line.get("phase") instanceof String reached
        && line.get("task") instanceof String name) {
      phase = Phase.valueOf(reached);
      task = name;
    } else if (line.get("file") instanceof String file
        && line.get("number") instanceof Long number
        && line.get("old") instanceof String oldDigest
        && line.get("new") instanceof String newDigest
        && home.resolve(file).getParent() != null) {
      Path backup = line.get("backup") instanceof String name ? home.resolve(name) : null;
      files.add(new StagedFile(number, home.resolve(file), oldDigest, newDigest, backup));
    } else {
      throw new IllegalArgumentException("an unknown line");
    }
  }

  /** Makes a work folder, unless it is already one of this rewrite's. */
  void add(WorkFolder folder) throws IOException {
    if (!folder.equals(home) && !others.contains(folder)) {
      append(Map.of("folder", home.relative(folder.parent())));
      folder.create();
      others.add(folder);
      folder.pointTo(home);
    }
  }

  void add(StagedFile file) throws IOException {
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("file", home.relative(file.target()));
    line.put("number", file.number());
    line.put("old", file.oldDigest());
    line.put("new", file.newDigest());
    line.put("backup", file.backup() == null ? null : home.relative(file.backup()));
    append(line);
    files.add(file);
  }

  /** Enters a phase once all that was done before it is on the disk. */
  void enter(Phase next) throws IOException {
    others.forEach(WorkFolder::flush);
    home.flush();
    append(Map.of("phase", next.name(), "task", task));
    phase = next;
    channel.force(true);
  }

  private void append(Map<String, ?> line) throws IOException {
    ByteBuffer bytes = UTF_8.encode(JsonWriter.compact(line) + "\n");
    long start = channel.position();
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      channel.truncate(start);
      throw e;
    }
  }

  /** Removes the work folders, this one's last. One that another rewrite has made since stays. */
  void delete() throws IOException {
    for (WorkFolder folder : others) {
      if (folder.exists() && folder.home().equals(home)) {
        folder.delete();
      }
    }
    home.deleteContents();
    close(); // Windows keeps a file while it is open.
    home.delete();
  }

  Path path() {
    return home.journal();
  }

  String task() {
    return task;
  }

  Phase phase() {
    return phase;
  }

  List<StagedFile> files() {
    return files;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
