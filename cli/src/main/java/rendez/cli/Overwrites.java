package rendez.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.Language;

/** Keeps a slip of the hand, such as {@code -o main.adb}, from destroying an input. */
final class Overwrites {
  private static final List<String> INPUT_OPTIONS = List.of("--config", "--profile", "--data");

  /** What is read without being named, and what rendez never writes over. */
  private static final List<String> INPUT_ENDINGS =
      Stream.of(
              FileNames.ADA_SUFFIXES,
              Language.OCCAM_SUFFIXES,
              List.of(".gpr", ".adc", "alire.toml", "rendez.yaml", "rendez.yml"))
          .flatMap(List::stream)
          .toList();

  private Overwrites() {}

  /** Refuses a command line that would write to a file that it names as input, or to a source. */
  static void refuse(ParseResult command) throws CommandException {
    // A model may be converted in place.
    boolean converts = command.commandSpec().userObject() instanceof ExtractCommand;
    List<Path> inputs =
        Stream.concat(
                converts
                    ? Stream.empty()
                    : command.matchedPositionals().stream().map(ArgSpec::stringValues),
                INPUT_OPTIONS.stream().map(option -> words(command, option)))
            .flatMap(List::stream)
            .flatMap(Overwrites::existing)
            .toList();
    List<Path> outputs =
        Stream.concat(
                words(command, "-o").stream(),
                words(command, "--also").stream()
                    .map(word -> word.substring(word.indexOf('=') + 1)))
            .flatMap(Overwrites::existing)
            .toList();
    for (Path output : outputs) {
      try {
        if (isInput(output, inputs)) {
          throw new CommandException(
              output
                  + " exists already and is an input, so it is left as it is. Write to another file.");
        }
      } catch (IOException e) {
        throw new CommandException("write", output, e);
      }
    }
  }

  private static boolean isInput(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isSameFile(input, output)) {
        return true;
      }
    }
    return INPUT_ENDINGS.stream().anyMatch(FileNames.name(output.toRealPath())::endsWith);
  }

  private static List<String> words(ParseResult command, String name) {
    OptionSpec option = command.matchedOption(name);
    return option == null ? List.of() : option.stringValues();
  }

  /** A device or pipe loses nothing when it is written to. */
  private static Stream<Path> existing(String word) {
    try {
      return word.equals("-") ? Stream.of() : Stream.of(Path.of(word)).filter(Files::isRegularFile);
    } catch (InvalidPathException revision) {
      return Stream.of();
    }
  }
}
