package dev.formacro.cli;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextFile;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Prints macros in the style of PSR-12.")
final class FormatCommand implements Subcommand {
  private static final int WIDEST_INDENT = 16;

  @Parameters(
      paramLabel = "MACRO",
      arity = "1..*",
      description = "Macro files, folders with *.macro files, or - for standard input.")
  private List<Path> macros = List.of();

  @Option(names = "--check", description = "Names the files that are not tidy, and fails if any.")
  private boolean check;

  @Option(names = "--write", description = "Tidies the files in place, and names those it changed.")
  private boolean write;

  @Option(names = "--indent", paramLabel = "N|tab", description = "One level. Default: 4 spaces.")
  private String indent = "4";

  @Option(names = "--width", paramLabel = "N", description = "Length of a line. Default: 120.")
  private int width = 120;

  @Mixin private final LimitOptions limits = new LimitOptions();

  private final List<String> written = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws FileException {
    if (check && write) {
      throw CommandFailure.wrongCall("give --check or --write, not both");
    }
    if (write && macros.contains(Path.of("-"))) {
      throw CommandFailure.wrongCall("--write needs files, not - (standard input)");
    }
    Printer printer = printer();
    Limits bounds = limits.limits();
    List<Path> files = files();
    if (!write) {
      return formatAll(terminal, files, printer, bounds, null);
    }
    FileChanges.recover(terminal, files);
    try (FileChanges changes = new FileChanges(terminal, "format --write", false)) {
      int status = formatAll(terminal, files, printer, bounds, changes);
      changes.commit();
      written.forEach(name -> terminal.out().print(name + "\n"));
      return status;
    }
  }

  /** Goes on after a file that fails, which is left as it is. */
  private int formatAll(
      Terminal terminal,
      List<Path> files,
      Printer printer,
      Limits bounds,
      @Nullable FileChanges changes) {
    int status = ExitStatus.FINE;
    for (Path macro : files) {
      try {
        status = Math.max(status, format(terminal, macro, printer, bounds, changes));
      } catch (FileException e) {
        terminal.err().println(e.getMessage());
        status = ExitStatus.WRONG_CALL;
      } catch (CommandFailure e) {
        terminal.err().println(e.getMessage());
        status = Math.max(status, e.status());
      }
    }
    return status;
  }

  private List<Path> files() throws FileException {
    List<Path> files = new ArrayList<>();
    for (Path path : macros) {
      if (!Files.isDirectory(path)) {
        files.add(path);
      } else if (!files.addAll(
          Folders.filesIn(path).stream().filter(CheckedFiles::isMacro).toList())) {
        throw new FileException(path.toString(), "holds no *.macro file");
      }
    }
    return files;
  }

  private Printer printer() {
    if (width < 1) {
      throw CommandFailure.wrongCall("--width must be at least 1, not " + width);
    }
    int spaces = indent.matches("[0-9]{1,2}") ? Integer.parseInt(indent) : 0;
    if (!indent.equals("tab") && (spaces < 1 || spaces > WIDEST_INDENT)) {
      throw CommandFailure.wrongCall(
          "--indent takes 1 to " + WIDEST_INDENT + " or 'tab', not '" + indent + "'");
    }
    return Printer.DEFAULT.withWidth(width).withIndent(spaces == 0 ? "\t" : " ".repeat(spaces));
  }

  private int format(
      Terminal terminal, Path macro, Printer printer, Limits bounds, @Nullable FileChanges changes)
      throws FileException {
    TextFile file = terminal.read(macro);
    Script script;
    try {
      script = Parser.parse(file.text(), bounds);
    } catch (MacroException e) {
      throw CommandFailure.of(file.name(), e);
    }
    if (!check && !write) {
      printer.print(script, terminal.out()::print);
      return ExitStatus.FINE;
    }
    String tidy = TidyText.upToLimit(script, printer, bounds);
    if (tidy.equals(file.text())) {
      return ExitStatus.FINE;
    }
    if (changes == null) {
      terminal.out().print(file.name() + "\n");
      return ExitStatus.FAILED;
    }
    requireWithinLimits(file, tidy, bounds);
    if (changes.stage(macro, file.withText(tidy))) {
      written.add(file.name());
    }
    return ExitStatus.FINE;
  }

  /** Indentation can take a macro past the source limit, and it would then no longer run. */
  private static void requireWithinLimits(TextFile file, String tidy, Limits bounds) {
    try {
      Parser.parse(tidy, bounds);
    } catch (MacroException e) {
      throw new CommandFailure(
          ExitStatus.FAILED,
          file.name() + ": error: left as it is, since after tidying " + e.diagnostic().message());
    }
  }
}
