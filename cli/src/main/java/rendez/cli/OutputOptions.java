package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.findings.Finding;
import rendez.cli.report.Comparison;
import rendez.cli.report.Review;
import rendez.cli.report.UnshownWarnings;
import rendez.cli.terminal.Colours;
import rendez.cli.terminal.Terminal;

/** Where results go, and in what form. */
final class OutputOptions {
  /** Gives one result in any format that its command takes. */
  interface Result {
    String in(Format format) throws CommandException;
  }

  /** A further file to write. */
  private record Extra(Format format, Path file) {}

  /** When to use colour. */
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  static final class WhenWord extends Choices<When> {
    WhenWord() {
      super(When.class);
    }
  }

  private final List<Format> formats;
  private final boolean several;
  private @Nullable CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, whole or not at all, instead of standard output.")
  private @Nullable Path file;

  @Option(
      names = {"-v", "--verbose"},
      description = "Cut no list of the text report short.")
  private boolean verbose;

  @Option(
      names = {"--color", "--colour"},
      paramLabel = "WHEN",
      converter = WhenWord.class,
      completionCandidates = WhenWord.class,
      description = "auto (the default: on a terminal, unless NO_COLOR is set), always or never.")
  private When colour = When.AUTO;

  private OutputOptions(boolean several, Format... formats) {
    this.several = several;
    this.formats = List.of(formats);
  }

  /** For a command that prints a {@link Review}. */
  static OutputOptions forReviews() {
    return anyOf(Format.ofReviews());
  }

  /** For a command that prints a {@link Result}. The first format is the default. */
  static OutputOptions anyOf(Format... formats) {
    return new OutputOptions(true, formats);
  }

  /** For a command that writes one format in a run. The first is the default. */
  static OutputOptions oneOf(Format... formats) {
    return new OutputOptions(false, formats);
  }

  /** Adds the options whose values, and so whose help, depend on the command. */
  @Spec(Spec.Target.MIXEE)
  void joinCommand(CommandSpec command) {
    this.command = command;
    command.addOption(
        OptionSpec.builder("--format")
            .paramLabel("FORMAT")
            .type(Format.class)
            .converters(this::parseFormat)
            .completionCandidates(words())
            .description(String.join(", ", words()).replaceFirst(",", " (the default),") + ".")
            .build());
    if (several) {
      command.addOption(
          OptionSpec.builder("--also")
              .paramLabel("FORMAT=FILE")
              .type(List.class)
              .auxiliaryTypes(Extra.class)
              .converters(this::parseExtra)
              .description("Write FORMAT to FILE as well, from the same run. May be repeated.")
              .build());
    }
  }

  Format format() {
    Format given = requireNonNull(command).findOption("--format").getValue();
    return given == null ? formats.get(0) : given;
  }

  /** Whether this run writes a format at all, so that what only it shows is worth working out. */
  boolean writes(Format format) {
    return format() == format || extras().stream().anyMatch(extra -> extra.format() == format);
  }

  boolean isJson() {
    return format() == Format.JSON;
  }

  boolean isVerbose() {
    return verbose;
  }

  /** Fails now if writing is sure to fail, so that no long work is lost. */
  void check() throws CommandException {
    List<Destination> all = new ArrayList<>(List.of(destination(file)));
    extras().forEach(extra -> all.add(destination(extra.file())));
    Set<String> taken = new HashSet<>();
    for (Destination destination : all) {
      destination.check();
      if (!taken.add(destination.name())) {
        throw new CommandException("two formats cannot both go to " + destination.name() + ".");
      }
    }
  }

  /** Prints a review, and gives the exit status that it calls for. */
  int print(Review review) throws CommandException {
    printEach(format -> ReviewWriter.write(review, format, verbose));
    printAside(() -> UnshownWarnings.of(review).stream().toList());
    return fails(review) ? ExitStatus.GATE_FAILED : ExitStatus.DONE;
  }

  /**
   * Prints to standard error what the main format, if it is a bare table or picture, cannot hold.
   */
  void printAside(Supplier<List<String>> lines) {
    if (EnumSet.of(Format.CSV, Format.DOT, Format.MERMAID, Format.SVG).contains(format())) {
      lines.get().forEach(requireNonNull(command).commandLine().getErr()::println);
    }
  }

  private static boolean fails(Review review) {
    Comparison comparison = review.comparison();
    if (comparison != null) {
      return !comparison.failures().isEmpty();
    }
    // The deadlock of a network has no place in any source, and so is no finding.
    return review.findings().stream().anyMatch(Finding::failsGate)
        || review.report().deadlock().filter(deadlock -> deadlock.span() == null).isPresent();
  }

  /** Prints a result in every format that was asked for. */
  void printEach(Result result) throws CommandException {
    for (Extra extra : extras()) {
      write(extra.format(), extra.file(), result.in(extra.format()));
    }
    print(result.in(format()));
  }

  void print(String text) throws CommandException {
    write(format(), file, text);
  }

  private void write(Format format, @Nullable Path to, String text) throws CommandException {
    Destination destination = destination(to);
    boolean coloured =
        colour == When.AUTO
            ? destination.isStandardOutput() && Terminal.ofProcess().takesColour()
            : colour == When.ALWAYS;
    destination.write(format == Format.TEXT && coloured ? Colours.paint(text) : text);
  }

  private Destination destination(@Nullable Path to) {
    return new Destination(to, requireNonNull(command).commandLine().getOut());
  }

  private List<Extra> extras() {
    List<Extra> given = several ? requireNonNull(command).findOption("--also").getValue() : null;
    return given == null ? List.of() : given;
  }

  private List<String> words() {
    return formats.stream().map(Format::word).toList();
  }

  private Format parseFormat(String word) {
    Format format = Format.named(word).orElse(null);
    if (format != null && formats.contains(format)) {
      return format;
    }
    String hint =
        format == Format.LQN || format == Format.LQNX ? "; only extract writes LQN files" : "";
    throw new TypeConversionException(
        "'" + word + "' is not one of " + String.join(", ", words()) + hint);
  }

  private Extra parseExtra(String word) {
    int equals = word.indexOf('=');
    if (equals < 0 || equals == word.length() - 1) {
      throw new TypeConversionException("'" + word + "' is not like json=delays.json");
    }
    return new Extra(parseFormat(word.substring(0, equals)), Path.of(word.substring(equals + 1)));
  }
}
