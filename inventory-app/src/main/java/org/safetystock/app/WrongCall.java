package org.safetystock.app;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports a command line that cannot be parsed, with the cure for the usual slips. */
record WrongCall(List<String> args, CommandSpec command, Context context) {

  static int report(ParameterException mistake, List<String> args, Context context) {
    Console console = context.console();
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String problem = problem(mistake, args, context);
    console.tell("error: " + problem);
    if (problem.equals(mistake.getMessage())) {
      UnmatchedArgumentException.printSuggestions(mistake, console.messages());
    }
    console.tell("See: " + command.qualifiedName() + " --help");
    return ExitCodes.WRONG_CALL;
  }

  static String problem(ParameterException mistake, List<String> args, Context context) {
    Optional<String> advice =
        mistake instanceof UnmatchedArgumentException stray && !stray.getUnmatched().isEmpty()
            ? new WrongCall(args, mistake.getCommandLine().getCommandSpec(), context).advice(stray)
            : Optional.empty();
    return advice.orElse(String.valueOf(mistake.getMessage()));
  }

  private Optional<String> advice(UnmatchedArgumentException stray) {
    String word = stray.getUnmatched().get(0);
    if (stray.isUnknownOption()) {
      return missingModel()
          .map(
              id ->
                  word
                      + " is not known, nor is the model "
                      + id
                      + ": if a plugin has them, add --plugins DIR");
    }
    String quoted = "\"" + word + "\"";
    if (word.startsWith("@")) {
      return Optional.of(quoted + " is not read as settings here: put it before the flags");
    }
    if (command.parent() == null) {
      return Optional.of(
          quoted + " is not a command: " + commandLike(word, stray.getSuggestions()));
    }
    int at = args.indexOf(word);
    if (at > 0
        && word.matches("(?i)(day|week|month|year)s?|[dwmy]")
        && args.get(at - 1).matches(".*\\d")) {
      String joined = args.get(at - 1) + Character.toLowerCase(word.charAt(0));
      return Optional.of(quoted + " stands apart from its number: write " + joined);
    }
    if (!command.positionalParameters().isEmpty()) {
      return Optional.of(
          quoted + " is one too many: " + command.name() + " reads one file at a time");
    }
    return Optional.ofNullable(command.findOption("--history"))
        .map(
            flag ->
                quoted
                    + " belongs to no flag: name a file with --history or --items, and put a value with spaces in quotes");
  }

  private Optional<String> missingModel() {
    return args.stream()
        .flatMap(arg -> Arrays.stream(arg.split("=", 2)))
        .dropWhile(arg -> !arg.equals("--model"))
        .skip(1)
        .findFirst()
        .filter(
            id ->
                context.models().stream()
                    .noneMatch(model -> model.id().equalsIgnoreCase(id.replace('_', '-'))));
  }

  /** Picocli compares pairs of letters, and so misses a short word with two of them swapped. */
  private String commandLike(String word, List<String> similar) {
    Set<String> names = command.subcommands().keySet();
    return names.stream()
        .filter(name -> Arrays.equals(letters(name), letters(word)))
        .findFirst()
        .or(() -> similar.stream().findFirst())
        .map(name -> "did you mean " + name + "?")
        .orElse("choose from " + String.join(", ", names));
  }

  private static int[] letters(String word) {
    return word.toLowerCase(Locale.ROOT).chars().sorted().toArray();
  }
}
