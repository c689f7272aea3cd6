package org.safetystock.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.settings.Argument;
import org.safetystock.io.settings.SavedCall;
import org.safetystock.io.settings.SettingsFile;
import org.safetystock.io.write.OutputFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs a command and, if the call was right and asks for it, stores the call. */
record SaveSettings(Console console) implements CommandLine.IExecutionStrategy {
  private static final String FLAG = "--save-settings";

  /** A plugin's parameter of this name keeps the flag. */
  static void addFlag(CommandLine command) {
    if (command.getCommandSpec().findOption(FLAG) == null) {
      command
          .getCommandSpec()
          .addOption(
              OptionSpec.builder(FLAG)
                  .type(Path.class)
                  .paramLabel("FILE")
                  .description("Save this call. Repeat it with: inventory @FILE [other flags].")
                  .build());
    }
  }

  @Override
  public int execute(ParseResult call) {
    CommandLine.RunLast run = new CommandLine.RunLast();
    ParseResult command = call.hasSubcommand() ? call.subcommand() : call;
    OptionSpec flag = command.matchedOption(FLAG);
    if (flag == null || !(flag.getValue() instanceof Path file) || asksForHelp(call, command)) {
      return run.execute(call);
    }
    CommandSpec spec = command.commandSpec();
    List<Argument> arguments =
        Stream.of(call, command)
            .flatMap(parsed -> parsed.matchedArgs().stream().distinct())
            .filter(matched -> !matched.equals(flag))
            .flatMap(SaveSettings::arguments)
            .toList();
    SavedCall saved =
        new SavedCall(spec.name(), arguments).relativeTo(file, name -> Call.takesPath(spec, name));
    try (OutputFiles target = open(file, arguments, spec)) {
      target.stream(file).write(SettingsFile.text(saved, name -> help(spec, name)).getBytes(UTF_8));
      int exit = run.execute(call);
      if (exit <= ExitCodes.ITEMS_FAILED) {
        target.commit();
        console.tell("Saved this call; repeat it with: inventory @" + file);
        List<String> flags = arguments.stream().map(Argument::flag).toList();
        Stream.of("--place", "--order-anyway", "--purchase-orders")
            .filter(each -> flags.contains(each) && flags.contains("--book"))
            .forEach(
                each ->
                    console.warn(
                        each
                            + " is saved too, and so holds for every later call: take it out of "
                            + file
                            + " unless you mean that"));
      }
      return exit;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InputException e) {
      return ExitCodes.report(e, console);
    }
  }

  private static boolean asksForHelp(ParseResult... parts) {
    return Stream.of(parts).anyMatch(p -> p.isUsageHelpRequested() || p.isVersionHelpRequested());
  }

  private static Stream<Argument> arguments(ArgSpec matched) {
    String flag = matched instanceof OptionSpec option ? option.longestName() : "";
    if (matched.arity().max() == 0) {
      return Stream.of(
          new Argument(flag, Boolean.FALSE.equals(matched.getValue()) ? "false" : null));
    }
    return matched.originalStringValues().stream().map(value -> new Argument(flag, value));
  }

  private static OutputFiles open(Path file, List<Argument> arguments, CommandSpec spec) {
    List<Path> others =
        arguments.stream()
            .filter(argument -> Call.takesPath(spec, argument.flag()))
            .map(argument -> Path.of(Objects.toString(argument.value(), "")))
            .toList();
    Path whole = file.toAbsolutePath().normalize();
    if (others.stream().anyMatch(other -> other.toAbsolutePath().normalize().equals(whole))) {
      throw new InputException(
          FLAG + " " + file + ": the call reads or writes that file; choose another name");
    }
    return OutputFiles.create(List.of(file), others);
  }

  private static String help(CommandSpec spec, String flag) {
    ArgSpec taker = flag.isEmpty() ? spec.positionalParameters().get(0) : spec.findOption(flag);
    return taker == null ? "" : String.join("\n", taker.description()).replace("%%", "%");
  }
}
