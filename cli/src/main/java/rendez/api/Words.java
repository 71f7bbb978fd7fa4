package rendez.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import rendez.cli.InProcess;

/** The words of a command line. The API runs the commands, so that the two cannot differ. */
record Words(List<String> options) {
  static final Words NONE = new Words(List.of());

  /** Adds to an option that may be repeated. */
  Words add(String option, Object value) {
    return and(new Words(List.of(option + "=" + value)));
  }

  /** Replaces the value of an option that may not. */
  Words set(String option, Object value) {
    return new Words(options.stream().filter(word -> !gives(word, option)).toList())
        .add(option, value);
  }

  Words only(String... kept) {
    return new Words(
        options.stream()
            .filter(word -> Stream.of(kept).anyMatch(option -> gives(word, option)))
            .toList());
  }

  Words and(Words more) {
    return new Words(Stream.concat(options.stream(), more.options.stream()).toList());
  }

  private static boolean gives(String word, String option) {
    return word.startsWith(option + "=");
  }

  /** The JSON that a command prints for these paths. */
  String run(String command, List<Path> paths) throws RendezException {
    // A relative path could be taken for standard input.
    return run(command, "", paths.stream().map(path -> path.toAbsolutePath().toString()));
  }

  /** The JSON that a command prints for this standard input. */
  String run(String command, String input) throws RendezException {
    return run(command, input, Stream.of("-"));
  }

  private String run(String command, String input, Stream<String> operands) throws RendezException {
    List<String> words =
        Stream.of(Stream.of(command, "--format=json"), options.stream(), Stream.of("--"), operands)
            .flatMap(part -> part)
            .toList();
    InProcess run = InProcess.run(input, words);
    if (!run.done()) {
      throw new RendezException(
          run.err().replaceFirst("^rendez: ", "").replaceFirst("\\RSee \"rendez .*", "").strip());
    }
    return run.out();
  }
}
