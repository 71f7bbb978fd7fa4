package rendez.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of an {@code sh} block of the manual.
 *
 * @param shown the lines of its output that the page shows
 */
record ShownCommand(String page, String line, List<String> shown) {
  /** How far a test can follow a command. */
  enum Kind {
    /** It is run as it is written. */
    RUN,
    /** It reads what a program wrote on a target, so it is only parsed. */
    TARGET,
    /** It would run the tests again. */
    MAVEN,
    /** A script of corpus/tools, which takes minutes. */
    TOOL,
    /** A compiler or profiler makes a file of the kind that the importers' tests have recorded. */
    RECORDING,
    /** It installs rendez, which {@code ArchiveIT} tests. */
    INSTALLATION,
    UNKNOWN
  }

  private static final Set<String> RECORDERS =
      Set.of("gnatmake", "./main", "perf", "gprof", "valgrind", "gcov");
  private static final Set<String> BASICS = Set.of("rendez", "./rendez", "source", "cp", "cat");

  /** The other programs that a command may use, with their Debian packages. */
  private static final Map<String, String> PACKAGES =
      Map.of("git", "git", "patch", "patch", "jq", "jq", "dot", "graphviz", "man", "man-db");

  static ShownCommand saving(String page, String file, String text) {
    return new ShownCommand(page, "cat > " + file + " <<'END'\n" + text + "END", List.of());
  }

  ShownCommand showing(String output) {
    Stream<String> lines = output.lines().map(String::strip).filter(s -> !s.matches("(\\.{3})?"));
    return new ShownCommand(page, line, Stream.concat(shown.stream(), lines).toList());
  }

  /** Up to the comment. Quotation marks stay. */
  List<String> words() {
    return List.of(line.replaceFirst("(?s)\\s+#.*", "").split("\\s+", 0));
  }

  Kind kind() {
    String program = words().get(0);
    if (program.equals("mvn")) {
      return Kind.MAVEN;
    } else if (program.startsWith("corpus/tools/")) {
      return Kind.TOOL;
    } else if (page.equals("docs/install.md") && !program.equals("rendez")) {
      return Kind.INSTALLATION;
    } else if (page.equals("docs/importing.md") && RECORDERS.contains(program)) {
      return Kind.RECORDING;
    } else if (words().contains("--data")) {
      return Kind.TARGET;
    }
    return BASICS.contains(program) || PACKAGES.containsKey(program) ? Kind.RUN : Kind.UNKNOWN;
  }

  int status() {
    return comment("exit status (\\d)").map(Integer::parseInt).orElse(0);
  }

  /** What must be in the output, in this order: the shown lines, or {@code # gives 3 s}. */
  List<String> expected() {
    return comment("gives (.*)").map(List::of).orElse(shown);
  }

  /** Whether a short simulation will do, since no figure of it is shown. */
  boolean mayBeBrief() {
    return expected().isEmpty()
        && line.matches("(\\./)?rendez (analyze|diff|sweep|solve) .*")
        && !words().contains("--max-calls");
  }

  /** Skips the calling test if a program is missing. */
  void requirePrograms() {
    words().stream()
        .filter(PACKAGES::containsKey)
        .forEach(name -> Installed.program(name, PACKAGES.getOrDefault(name, name)));
    if (words().contains("profile")) {
      Installed.gnat();
    }
  }

  private Optional<String> comment(String pattern) {
    return Pattern.compile("#.*\\b" + pattern)
        .matcher(line)
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  @Override
  public String toString() {
    return page + ": " + line;
  }
}
