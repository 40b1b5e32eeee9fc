package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.edit.rename.FieldRename;
import dev.formacro.edit.rename.RenamePlan;
import dev.formacro.files.FileException;
import dev.formacro.files.Recovery;
import dev.formacro.files.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rename",
    description = "Renames a field in macros, forms, case files and their values: in all or none.")
final class RenameCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The field's path: person.born.")
  private String from = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "Its new last key, or its new path.")
  private String to = "";

  @Parameters(index = "2..*", arity = "1..*", paramLabel = "PATH", description = "Files, folders.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--dry-run", description = "Prints a diff, and changes nothing.")
  private boolean dryRun;

  @Option(names = "--backup", description = "Keeps each old file as FILE.bak.")
  private boolean backup;

  @Option(names = "--force", description = "Renames even if a string may still name the field.")
  private boolean force;

  @Mixin private final LimitOptions limits = new LimitOptions();

  private final Set<Path> changed = new HashSet<>();
  private boolean failed;
  private boolean unreadable;
  private boolean inDoubt;
  private @Nullable FileException unwritable;

  @Override
  public int run(Terminal terminal) throws FileException {
    FieldRename rename = rename();
    MacroEngine engine = MacroEngine.builder().limits(limits.limits()).build();
    RenamedFiles files = RenamedFiles.in(paths);
    String task = "rename " + from + " " + to;
    Set<Path> finished = recover(files.all(), task, terminal);
    try (FileChanges changes = new FileChanges(terminal, task, backup)) {
      for (Path path : files.chosen()) {
        if (!finished.contains(RenamedFiles.realPath(path))) {
          plan(path, terminal.read(path), rename, engine, changes, terminal);
        }
      }
      files.otherJson().forEach(path -> warnIfLeftOut(path, rename, engine, terminal));
      requireSafe(!finished.isEmpty());
      changes.commit();
    }
    for (Path path : files.chosen()) {
      if (dryRun && changed.contains(path)) {
        printDiff(TextFile.read(path), rename, engine, terminal);
      } else if (changed.contains(path) || finished.contains(RenamedFiles.realPath(path))) {
        terminal.out().print(path + "\n");
      }
    }
    return ExitStatus.FINE;
  }

  private FieldRename rename() {
    try {
      return FieldRename.of(Terminal.argument(from), Terminal.argument(to));
    } catch (IllegalArgumentException e) {
      throw CommandFailure.wrongCall(String.valueOf(e.getMessage()));
    }
  }

  /** Ends a command that was killed, and returns the files in which it has done this very task. */
  private Set<Path> recover(List<Path> files, String task, Terminal terminal) throws FileException {
    if (dryRun) {
      Optional<Path> pending = files.stream().filter(Recovery::isPendingBeside).findFirst();
      if (pending.isPresent()) {
        throw new FileException(
            pending.get().toString(),
            "a change of the files in its folder is unfinished; if the command was killed, run it again without --dry-run");
      }
      return Set.of();
    }
    Set<Path> finished = new HashSet<>();
    for (Recovery.Outcome outcome : FileChanges.recover(terminal, files)) {
      if (outcome.finished() && outcome.task().equals(task)) {
        finished.addAll(outcome.files());
      }
    }
    return finished;
  }

  /** Stages a file's new text at once, so that only one file is in memory at a time. */
  private void plan(
      Path path,
      TextFile file,
      FieldRename rename,
      MacroEngine engine,
      FileChanges changes,
      Terminal terminal)
      throws FileException {
    TextFile edited =
        RenamedFile.of(file, rename, engine, note -> report(file.name(), note, terminal));
    if (edited == null) {
      return;
    }
    edited.requireEncodable();
    changed.add(path);
    if (!dryRun && !failed && unwritable == null) {
      try {
        changes.stage(path, edited);
      } catch (FileException e) {
        unwritable = e;
      }
    }
  }

  private void report(String file, Diagnostic note, Terminal terminal) {
    terminal.err().println(LimitOptions.withOptionNames(file + ":" + note));
    inDoubt |= note.code().equals(RenamePlan.POSSIBLE_USE);
    failed |= note.severity() == Severity.ERROR;
    unreadable |= List.of("json", "yaml").contains(note.code());
  }

  private void warnIfLeftOut(Path json, FieldRename rename, MacroEngine engine, Terminal terminal) {
    String finding = "has " + from + " but is left out";
    try {
      if (RenamedFile.of(TextFile.read(json), rename, engine, note -> {}) == null) {
        return;
      }
    } catch (FileException e) {
      if (!e.isTooLarge()) {
        return;
      }
      finding = "is too large to look into, and is left out";
    }
    String advice =
        "no macro or form beside it has its name; if it holds values, give its own path";
    terminal.err().println(json + ": warning: " + finding + ", as " + advice);
  }

  private void requireSafe(boolean anyFinished) throws FileException {
    String reason = null;
    if (failed) {
      reason = "not every file can be renamed";
    } else if (changed.isEmpty() && !anyFinished) {
      reason = "no file names " + from + " (a field inside another needs its path: person.born)";
    } else if (inDoubt && !force) {
      reason = "a string may still name " + from + " (use --force, then mend it by hand)";
    }
    if (reason != null) {
      throw new CommandFailure(
          unreadable ? ExitStatus.WRONG_CALL : ExitStatus.FAILED,
          "formacro: error: " + reason + "; no file was changed");
    } else if (unwritable != null) {
      throw unwritable.followedBy("; no file was changed");
    }
  }

  private static void printDiff(
      TextFile before, FieldRename rename, MacroEngine engine, Terminal terminal)
      throws FileException {
    TextFile after =
        Objects.requireNonNullElse(RenamedFile.of(before, rename, engine, note -> {}), before);
    if (before.lineBreak().equals("\r")) {
      LineDiff.print(before.name(), before.text(), after.text(), terminal.out());
    } else {
      LineDiff.print(before.name(), before.exactText(), after.exactText(), terminal.out());
    }
  }
}
