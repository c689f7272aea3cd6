package org.safetystock.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.settings.Argument;
import org.safetystock.io.settings.SavedCall;
import org.safetystock.io.settings.SettingsFile;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What was typed, on top of the settings files that it names as {@code @FILE}. */
final class Call {
  private static final Set<String> VERBOSE = Set.of("-v", "--verbose");

  private record Stored(Path file, SavedCall call) {}

  private final List<String> typed = new ArrayList<>();
  private final List<Stored> stored = new ArrayList<>();
  private String command = "";

  Call(String[] args, Set<String> commands) {
    for (int i = 0; i < args.length; i++) {
      if (namesSettings(args, i)) {
        Path file = file(args[i]);
        stored.add(new Stored(file, SettingsFile.read(file)));
      } else {
        typed.add(args[i]);
      }
    }
    if (!stored.isEmpty()) {
      takeCommand(commands);
    }
  }

  /** A flag's value, a word after "--" and a file that is really named so keep their {@code @}. */
  private boolean namesSettings(String[] args, int i) {
    if (!args[i].startsWith("@") || args[i].length() == 1 || typed.contains("--")) {
      return false;
    }
    return i == 0
        || !((args[i - 1].matches("--[^=]+")
                && !VERBOSE.contains(args[i - 1])
                && !args[i - 1].matches("--place|--order-anyway"))
            || new File(args[i]).exists());
  }

  private static Path file(String word) {
    if (!new File(word.substring(1)).exists()) {
      throw new InputException(
          word + ": there is no such file; @ goes before a file that --save-settings wrote");
    }
    return Path.of(word.substring(1));
  }

  private void takeCommand(Set<String> commands) {
    int at = 0;
    while (at < typed.size() && typed.get(at).matches("-v|--verbose|--plugins(=.*)?")) {
      at += typed.get(at).equals(PluginFolder.FLAG) ? 2 : 1;
    }
    command = at < typed.size() && commands.contains(typed.get(at)) ? typed.remove(at) : "";
    for (Stored settings : stored) {
      String own = settings.call.command();
      if (!own.isEmpty() && !commands.contains(own)) {
        throw new InputException(
            settings.file
                + " does not start with a command; name a file that --save-settings wrote");
      }
      // Another command would write over this one's files.
      if (!own.isEmpty() && !command.isEmpty() && !own.equals(command)) {
        throw new InputException(
            "%s holds a call of %s; for %s, change that line in a copy of it, and its --out"
                .formatted(settings.file, own, command));
      }
      command = own.isEmpty() ? command : own;
    }
    if (command.isEmpty()) {
      throw new InputException(
          stored.get(0).file + " names no command; put one before it, as in: inventory plan @FILE");
    }
  }

  boolean isVerbose() {
    return Stream.of(words()).anyMatch(VERBOSE::contains);
  }

  /** The words as far as they can be told before plugins have added their flags. */
  String[] words() {
    if (stored.isEmpty()) {
      return typed.toArray(String[]::new);
    }
    OptionSpec plugins = OptionSpec.builder(PluginFolder.FLAG).type(Path.class).build();
    return words(CommandSpec.create().addOption(plugins));
  }

  /** The words to parse. */
  String[] words(CommandLine inventory) {
    CommandLine called = inventory.getSubcommands().get(command);
    return called == null ? words() : words(called.getCommandSpec());
  }

  private String[] words(CommandSpec spec) {
    List<Argument> saved = new ArrayList<>();
    for (Stored settings : stored) {
      List<Argument> later =
          settings.call.resolvedFrom(settings.file, flag -> takesPath(spec, flag)).arguments();
      replace(saved, later, spec);
      saved.addAll(later);
    }
    replace(saved, typedArguments(spec), spec);
    List<String> words = new ArrayList<>(command.isEmpty() ? List.of() : List.of(command));
    // Saved flags go last, where none that takes several files can take a typed word for one.
    int flagsEnd = typed.contains("--") ? typed.indexOf("--") : typed.size();
    words.addAll(typed.subList(0, flagsEnd));
    saved.stream().filter(a -> !a.flag().isEmpty()).map(Argument::word).forEach(words::add);
    words.addAll(typed.subList(flagsEnd, typed.size()));
    List<String> own = saved.stream().filter(a -> a.flag().isEmpty()).map(Argument::word).toList();
    if (!own.isEmpty()) {
      words.add("--");
      words.addAll(own);
    }
    return words.toArray(String[]::new);
  }

  private List<Argument> typedArguments(CommandSpec spec) {
    List<Argument> arguments = new ArrayList<>();
    boolean flagsEnded = false;
    for (int i = 0; i < typed.size(); i++) {
      String[] parts = typed.get(i).split("=", 2);
      OptionSpec option = spec.findOption(parts[0]);
      if (flagsEnded || !parts[0].matches("-.+")) {
        arguments.add(new Argument("", typed.get(i)));
      } else if (parts.length == 2) {
        arguments.add(new Argument(parts[0], parts[1]));
      } else {
        flagsEnded = parts[0].equals("--");
        boolean valued = option != null && option.arity().min() > 0 && i + 1 < typed.size();
        arguments.add(new Argument(parts[0], valued ? typed.get(++i) : null));
      }
    }
    return arguments;
  }

  private static void replace(List<Argument> earlier, List<Argument> later, CommandSpec spec) {
    Set<String> subjects = later.stream().map(a -> subject(a, spec)).collect(Collectors.toSet());
    earlier.removeIf(argument -> subjects.contains(subject(argument, spec)));
  }

  /** What an argument settles: its flag or, for a repeatable NAME=VALUE, only that name. */
  private static String subject(Argument argument, CommandSpec spec) {
    OptionSpec option = argument.flag().isEmpty() ? null : spec.findOption(argument.flag());
    if (option == null) {
      return argument.flag();
    }
    String flag = option.longestName();
    String value = Objects.toString(argument.value(), "");
    if (!option.isMultiValue() || takesPath(spec, flag) || !value.contains("=")) {
      return flag;
    }
    String name = value.replaceFirst("(?s)!?=.*", "").strip().toLowerCase(Locale.ROOT);
    return flag.equals("--set") ? "--" + name.replace('_', '-') : flag + " " + name;
  }

  /** Whether a flag, or else the command itself, takes files or folders. */
  static boolean takesPath(CommandSpec spec, String flag) {
    return (flag.isEmpty()
            ? spec.positionalParameters().stream()
            : Stream.ofNullable(spec.findOption(flag)))
        .anyMatch(taker -> List.of(taker.auxiliaryTypes()).contains(Path.class));
  }
}
