package rendez.cli.profiler;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.TextDecoder;

/** Builds an instrumented copy with gprbuild or gnatmake. */
final class Gnat {
  /** Probes make lines long and leave code unreachable, and neither may fail the build. */
  private static final List<String> LENIENT = List.of("-gnatws", "-gnatwn", "-gnatyN");

  private static final Pattern ABSOLUTE_OUTPUT =
      Pattern.compile("(?im)^\\s*for\\s+(\\w+_Dir)\\s+use\\s+\"/");

  private static final int LOG_LINES = 30;

  private final InstrumentedCopy copy;
  private final Path scratch;
  private final Recipe recipe;
  private final PrintWriter progress;

  Gnat(InstrumentedCopy copy, Path scratch, Recipe recipe, PrintWriter progress) {
    this.copy = copy;
    this.scratch = scratch;
    this.recipe = recipe;
    this.progress = progress;
  }

  /** Builds it, and gives the program if it can tell which file that is. */
  @Nullable Path build(String mainName) throws IOException, ProfilerException {
    for (Path project : copy.projects()) {
      Matcher output =
          ABSOLUTE_OUTPUT.matcher(Files.readString(project, StandardCharsets.ISO_8859_1));
      if (output.find()) {
        throw new ProfilerException(
            project.getFileName()
                + " gives "
                + output.group(1)
                + " as an absolute path, so building the copy would write among your own files. Make it relative.");
      }
    }
    Map<Path, FileTime> before = programs();
    Path project = copy.rootProject();
    Path main = requireNonNull(copy.main());
    if (recipe.build() != null) {
      run(List.of("sh", "-c", recipe.build()), recipe.build());
    } else if (project != null) {
      gprbuild(project, main);
    } else {
      gnatmake(mainName);
    }
    List<Path> made =
        programs().entrySet().stream()
            .filter(file -> !file.getValue().equals(before.get(file.getKey())))
            .map(Map.Entry::getKey)
            .toList();
    String stem = String.valueOf(main.getFileName()).replaceFirst("\\..*", "");
    List<Path> named = made.stream().filter(file -> file.endsWith(stem)).toList();
    return made.size() == 1 ? made.get(0) : named.size() == 1 ? named.get(0) : null;
  }

  private void gprbuild(Path project, Path main) throws IOException, ProfilerException {
    List<String> command =
        new ArrayList<>(List.of("gprbuild", "-q", "-p", "-f", "-j0", "-P" + project));
    copy.projects().stream()
        .map(Path::getParent)
        .distinct()
        .forEach(folder -> command.add("-aP" + folder));
    recipe.scenario().forEach((name, value) -> command.add("-X" + name + "=" + value));
    command.add(String.valueOf(main.getFileName()));
    command.add("-cargs:Ada");
    command.addAll(switches());
    run(command, "gprbuild -P " + project.getFileName() + given());
  }

  private void gnatmake(String mainName) throws IOException, ProfilerException {
    String stem = mainName.toLowerCase(Locale.ROOT).replace('.', '-');
    Path objects = Files.createDirectories(scratch.resolve("obj"));
    List<String> command =
        new ArrayList<>(List.of("gnatmake", "-q", "-f", "-j0", "-D", objects.toString()));
    List<Path> sources =
        copy.sources().stream().filter(file -> !file.toString().endsWith(".adc")).toList();
    Path main = requireNonNull(copy.main());
    if (!main.endsWith(stem + ".adb")
        || !sources.stream().allMatch(file -> file.toString().matches(".*/[^/A-Z]*\\.ad[sb]"))) {
      main = chop(sources).resolve(stem + ".adb");
    }
    Stream.concat(Stream.of(main), sources.stream())
        .map(Path::getParent)
        .distinct()
        .forEach(folder -> command.add("-aI" + folder));
    command.addAll(List.of("-aI" + copy.probeFolder(), main.toString(), "-o", stem, "-cargs"));
    command.addAll(switches());
    run(command, "gnatmake " + stem + given());
  }

  /** Gives each unit the file name that GNAT expects. Of two of one name, the first is to stand. */
  private Path chop(List<Path> sources) throws IOException, ProfilerException {
    Path folder = Files.createDirectories(scratch.resolve("units"));
    List<Path> order = new ArrayList<>(sources);
    Collections.reverse(order);
    order.add(requireNonNull(copy.main()));
    for (Path source : order) {
      // -r keeps the names and lines in messages, but garbles a file that has no line end.
      String lines =
          Files.readString(source, StandardCharsets.ISO_8859_1).contains("\n") ? "-r" : "-q";
      // A file that cannot be split may well be one that the program does not use.
      start(List.of("gnatchop", "-q", "-w", lines, source.toString(), folder.toString()));
    }
    return folder;
  }

  private List<String> switches() {
    List<String> switches = new ArrayList<>(recipe.switches());
    recipe.defines().forEach((name, value) -> switches.add("-gnateD" + name + "=" + value));
    switches.addAll(LENIENT);
    return switches;
  }

  private String given() {
    if (recipe.switches().isEmpty()) {
      return copy.rootProject() == null ? " (not optimised; for that, give --cargs=-O2)" : "";
    }
    return " -cargs " + String.join(" ", recipe.switches());
  }

  private void run(List<String> command, String shown) throws IOException, ProfilerException {
    progress.println("Building the instrumented copy: " + shown);
    progress.flush();
    if (start(command) != 0) {
      List<String> log =
          TextDecoder.decode(Files.readAllBytes(scratch.resolve("build.log")))
              .replace(copy.top() + "/", "")
              .lines()
              .limit(LOG_LINES)
              .toList();
      throw new ProfilerException(
          "the instrumented copy does not build. Its lines are those of your sources. If they need"
              + " switches or steps of their own, give --cargs or --build.\n"
              + String.join("\n", log));
    }
  }

  private int start(List<String> command) throws IOException, ProfilerException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(copy.home().toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("build.log").toFile());
    Process process;
    try {
      process = builder.start();
    } catch (IOException missing) {
      throw new ProfilerException(
          command.get(0)
              + " is not on the PATH. Install GNAT and gprbuild, or use --instrument-only and build the copy elsewhere.");
    }
    process.getOutputStream().close();
    return process.onExit().join().exitValue();
  }

  private Map<Path, FileTime> programs() throws IOException {
    Map<Path, FileTime> programs = new TreeMap<>();
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path file : all.filter(Files::isRegularFile).filter(Files::isExecutable).toList()) {
        if (!file.toString().matches(".*\\.(so[.\\d]*|dylib)")) {
          programs.put(file, Files.getLastModifiedTime(file));
        }
      }
    }
    return programs;
  }
}
