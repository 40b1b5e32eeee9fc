package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.settings.SettingsException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of formacro-cli.jar. */
@Command(
    name = "formacro",
    description = "Runs PHP-like macros that compute and validate form fields.",
    subcommands = {
      RunCommand.class,
      ValidateCommand.class,
      SubmitCommand.class,
      TestCommand.class,
      FormatCommand.class,
      AstCommand.class,
      RenameCommand.class,
      ConstantsCommand.class,
      CheckCommand.class,
      PlaygroundCommand.class,
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) throws InterruptedException, ExecutionException {
    Terminal terminal =
        new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    FutureTask<Integer> command = new FutureTask<>(() -> execute(terminal, args));
    new Thread(null, command, "formacro", LimitOptions.STACK_BYTES).start();
    System.exit(command.get());
  }

  /** Runs a command and returns its exit status. */
  static int execute(Terminal terminal, String... args) {
    int status = dispatch(terminal, args);
    if (terminal.out().checkError()) {
      terminal.err().println("formacro: error: the result could not be written");
      return ExitStatus.WRONG_CALL;
    }
    return status;
  }

  private static int dispatch(Terminal terminal, String... args) {
    CommandLine root =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setOut(terminal.out())
            .setErr(terminal.err());
    try {
      List<CommandLine> chain = root.parseArgs(args).asCommandLineList();
      if (CommandLine.printHelpIfRequested(root.getParseResult())) {
        return ExitStatus.FINE;
      }
      CommandLine last = chain.get(chain.size() - 1);
      if (last.getCommandSpec().userObject() instanceof Subcommand command) {
        return command.run(terminal);
      }
      last.usage(terminal.err());
    } catch (ParameterException e) {
      terminal.err().println("formacro: error: " + e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("See '" + command + " --help'.");
    } catch (FileException | SettingsException e) {
      terminal.err().println(e.getMessage());
    } catch (CommandFailure e) {
      terminal.err().println(e.getMessage());
      return e.status();
    }
    return ExitStatus.WRONG_CALL;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + name + "' is no file name here; if it is not ASCII, set LC_ALL=C.UTF-8");
    }
  }

  /** Gives the version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"formacro " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
