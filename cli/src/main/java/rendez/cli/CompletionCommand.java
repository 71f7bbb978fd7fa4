package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rendez.extractor.timing.Spelling;

/** Prints the script that completes commands, options and their values. */
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = {
      "  rendez completion bash > ~/.local/share/bash-completion/completions/rendez",
      "  rendez completion zsh > ~/.rendez.zsh    then source it in ~/.zshrc"
    })
final class CompletionCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "SHELL",
      arity = "0..1",
      description = "bash or zsh. One script serves both.")
  private String shell = "bash";

  @Override
  public Integer call() throws CommandException {
    List<String> shells = List.of("bash", "zsh");
    if (!shells.contains(shell)) {
      throw new CommandException("the shell " + Spelling.notAmong(shell, shells));
    }
    CommandSpec spec = requireNonNull(command);
    String script = AutoComplete.bash("rendez", spec.root().commandLine());
    new Destination(null, spec.commandLine().getOut()).write(script);
    return ExitStatus.DONE;
  }
}
