package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.edit.rename.FieldRename;
import dev.formacro.edit.rename.RenamePlan;
import dev.formacro.edit.rename.RenamePlanner;
import dev.formacro.edit.rename.TextEdit;
import dev.formacro.files.Backups;
import dev.formacro.files.FileException;
import dev.formacro.files.Rewrite;
import dev.formacro.files.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  private final List<Rewrite> rewrites = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private boolean inDoubt;

  @Override
  public int run(Terminal terminal) throws FileException {
    FieldRename rename = rename();
    MacroEngine engine = MacroEngine.builder().limits(limits.limits()).build();
    RenamedFiles files = RenamedFiles.in(paths);
    for (Path path : files.chosen()) {
      TextFile file = terminal.read(path);
      plan(path, file, RenamePlanner.of(file.name(), file.exactText(), rename, engine), terminal);
    }
    for (Path path : files.otherJson()) {
      if (holdsField(path, rename, engine)) {
        String advice =
            "no macro or form beside it has its name; if it holds values, give its own path";
        terminal.err().println(path + ": warning: has " + from + " but is left out, as " + advice);
      }
    }
    requireSafe();
    if (dryRun) {
      rewrites.forEach(rewrite -> terminal.out().print(diff(rewrite)));
    } else {
      write(terminal);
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

  private void plan(Path path, TextFile file, RenamePlan findings, Terminal terminal)
      throws FileException {
    for (Diagnostic note : findings.notes()) {
      terminal.err().println(LimitOptions.withOptionNames(file.name() + ":" + note));
      inDoubt |= note.code().equals(RenamePlan.POSSIBLE_USE);
    }
    errors.addAll(findings.errors());
    if (!findings.changes().isEmpty()) {
      TextFile edited = file.withExactText(TextEdit.apply(file.exactText(), findings.changes()));
      edited.bytes(); // Fails now, before any write, if the encoding lacks a letter of the name.
      rewrites.add(new Rewrite(path, file, edited));
    }
  }

  private static boolean holdsField(Path json, FieldRename rename, MacroEngine engine) {
    try {
      String text = TextFile.read(json).text();
      return !RenamePlanner.of(json.toString(), text, rename, engine).changes().isEmpty();
    } catch (FileException notText) {
      return false;
    }
  }

  private void requireSafe() {
    String reason = null;
    if (!errors.isEmpty()) {
      reason = "not every file can be renamed";
    } else if (rewrites.isEmpty()) {
      reason = "no file names " + from + " (a field inside another needs its path: person.born)";
    } else if (inDoubt && !force) {
      reason = "a string may still name " + from + " (use --force, then mend it by hand)";
    }
    if (reason != null) {
      boolean unreadable =
          errors.stream().anyMatch(e -> List.of("json", "yaml").contains(e.code()));
      throw new CommandFailure(
          unreadable ? ExitStatus.WRONG_CALL : ExitStatus.FAILED,
          "formacro: error: " + reason + "; no file was changed");
    }
  }

  private void write(Terminal terminal) throws FileException {
    if (backup) {
      for (Rewrite rewrite : rewrites) {
        Backups.make(rewrite.path());
      }
    }
    Rewrite.all(rewrites);
    rewrites.forEach(rewrite -> terminal.out().print(rewrite.path() + "\n"));
  }

  private static String diff(Rewrite rewrite) {
    TextFile before = rewrite.before();
    return before.lineBreak().equals("\r")
        ? LineDiff.of(before.name(), before.text(), rewrite.after().text())
        : LineDiff.of(before.name(), before.exactText(), rewrite.after().exactText());
  }
}
