package org.safetystock.app;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Print a script that completes commands and flags in Bash and Zsh.",
    footer = {"%nExample:", "  source <(inventory completion)"})
final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec self;

  @Override
  public void run() {
    CommandSpec root = Objects.requireNonNull(self).root();
    root.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
    root.commandLine().getOut().flush();
  }
}
