package dev.formacro.release;

import dev.formacro.cli.Main;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands, options and arguments that a script can use. */
final class CommandSyntax {
  private CommandSyntax() {}

  static Listing listing() {
    List<String> lines = new ArrayList<>();
    add("formacro", new CommandLine(Main.class).getCommandSpec(), lines);
    return Listing.of(lines);
  }

  private static void add(String command, CommandSpec spec, List<String> lines) {
    lines.add(command);
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        lines.add(command + " takes " + name + (option.arity().max() > 0 ? " VALUE" : ""));
        if (option.isMultiValue()) {
          lines.add(command + " takes " + name + " many times");
        }
      }
      if (option.required()) {
        lines.add(command + Listing.REQUIRES + option.longestName());
      }
    }
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      String argument = "argument " + (parameter.index().min() + 1);
      lines.add(command + " takes " + argument);
      if (parameter.isMultiValue()) {
        lines.add(command + " takes " + argument + " many times");
      }
      if (parameter.arity().min() > 0) {
        lines.add(command + Listing.REQUIRES + argument);
      }
    }
    spec.subcommands()
        .forEach((name, below) -> add(command + " " + name, below.getCommandSpec(), lines));
  }
}
