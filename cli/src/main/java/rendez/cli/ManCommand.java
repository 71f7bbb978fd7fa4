package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rendez.cli.terminal.ManPage;

/** Prints the manual page. */
@Command(
    name = "man",
    description = "Print the manual page, in roff.",
    footer = {"  rendez man | man -l -", "  rendez man > ~/.local/share/man/man1/rendez.1"})
final class ManCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws CommandException {
    CommandSpec spec = requireNonNull(command);
    new Destination(null, spec.commandLine().getOut())
        .write(ManPage.of(spec.root(), Rendez.version()));
    return ExitStatus.DONE;
  }
}
