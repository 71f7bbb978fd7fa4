package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rendez.cli.config.ConfigFile;
import rendez.cli.init.StarterFile;
import rendez.cli.init.Survey;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceRoot;

/** Writes a configuration file to fill in. */
@Command(
    name = "init",
    description = "Write a rendez.yaml with the unknowns that matter most.",
    footer = {"  rendez init src", "  rendez init src --cores 2 -o -"})
final class InitCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Mixin private ProgramOptions program = new ProgramOptions();

  @Mixin private CoreOptions cores = new CoreOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, or with - to standard output. No file is ever overwritten.")
  private @Nullable Path file;

  @Override
  public Integer call() throws ExtractionException, CommandException {
    Path target = target();
    PrintWriter out = requireNonNull(command).commandLine().getOut();
    Destination destination = new Destination(target, out);
    destination.check();
    StarterFile starter = new Survey(program.read(), cores::place).of(program.inputs(cores));
    if (target != null) {
      // The survey takes a while, and somebody may have written the file since.
      requireNew(target);
    }
    destination.write(starter.text());
    if (target != null) {
      new Destination(null, out).write("Wrote " + target + ".\n" + starter.summary());
    }
    return ExitStatus.DONE;
  }

  /** Null for standard output. A new file must not hide one further up, either. */
  private @Nullable Path target() throws ExtractionException, CommandException {
    if (file != null && file.toString().equals("-")) {
      return null;
    }
    Path target =
        file != null
            ? file
            : ConfigFile.find(program.paths())
                .map(ConfigFile::path)
                .orElse(SourceRoot.commonDirectory(program.paths()).resolve(ConfigFile.NAME));
    requireNew(target);
    return target;
  }

  private static void requireNew(Path target) throws CommandException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new CommandException(
          target
              + " exists already, and is left as it is. Use -o FILE, or -o - to see what is still unknown.");
    }
  }
}
