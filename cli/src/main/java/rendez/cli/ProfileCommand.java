package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rendez.cli.json.ProfileJson;
import rendez.cli.profiler.InstrumentedCopy;
import rendez.cli.profiler.Profiler;
import rendez.cli.profiler.ProfilerException;
import rendez.cli.profiler.Recipe;
import rendez.extractor.Extractor;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.probe.ProbeData;
import rendez.extractor.ada.probe.ProbePackage;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.profile.Profile;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceTree;
import rendez.solver.Durations;
import rendez.solver.model.Diagnostic;

/** From sources to a profile, by running them. */
@Command(
    name = "profile",
    description = "Instrument a copy of the Ada sources, build it, run it, and write a profile.",
    footer = {
      "  rendez profile src --for 30s --cargs=-O2",
      "  rendez profile app.gpr --run './bin/app --port 8080' -o load.json",
      "  rendez profile src --instrument-only -o probed    then build and run it, and:",
      "  rendez profile src --data rendez.data"
    })
final class ProfileCommand implements Callable<Integer> {
  private static final Path DEFAULT_PROFILE = Path.of("rendez-profile.json");
  private static final Path DEFAULT_COPY = Path.of("rendez-instrumented");

  /** With fewer of a call, its figures are rough. */
  private static final int FEW_CALLS = 100;

  @Spec private @Nullable CommandSpec command;

  @Mixin private MainOption main = new MainOption();

  @Mixin private SourceOptions sources = new SourceOptions();

  @Option(
      names = "--run",
      paramLabel = "COMMAND",
      description =
          "The shell command that runs the program, in the copy. By default, the bare program.")
  private @Nullable String run;

  @Option(
      names = "--for",
      paramLabel = "TIME",
      converter = Period.class,
      description = "Stop the program after this long, such as 90s or 5min; 30s by default.")
  private double seconds = 30;

  @Option(
      names = "--cargs",
      paramLabel = "SWITCHES",
      split = "\\s+",
      splitSynopsisLabel = " ",
      description =
          "More compiler switches, as in --cargs='-O2 -gnatp'. Give those of your real build.")
  private List<String> switches = new ArrayList<>();

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description = "The shell command that builds the copy, in place of gprbuild or gnatmake.")
  private @Nullable String build;

  @Option(
      names = "--instrument-only",
      description = "Write the instrumented copy to a new directory, and build nothing.")
  private boolean instrumentOnly;

  @Option(
      names = "--portable",
      description =
          "With --instrument-only: for a target with no files. It prints its data on the console.")
  private boolean portable;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Make the profile from what such a copy wrote or printed. May be repeated.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The profile; rendez-profile.json by default. For --instrument-only, the directory.")
  private @Nullable Path output;

  @Override
  public Integer call() throws ExtractionException, CommandException, ProfilerException {
    checkOptions();
    SourceTree all = sources.read();
    if (Extractor.language(all, main.name()) == Language.OCCAM) {
      throw new CommandException(
          "profile builds and runs Ada only, and this is occam. State its times in comments or in"
              + " rendez.yaml, or give analyze a CSV table of them with --profile.");
    }
    SourceTree tree = all.only(Language.ADA);
    Instrumentation probes =
        Extractor.instrument(tree, Inputs.of(main.name(), sources.defines()), this::warn);
    if (instrumentOnly) {
      writeCopy(tree, probes, Objects.requireNonNullElse(output, DEFAULT_COPY));
      return ExitStatus.DONE;
    }
    Path file = Objects.requireNonNullElse(output, DEFAULT_PROFILE);
    Destination destination = new Destination(file, requireNonNull(command).commandLine().getOut());
    destination.check();
    if (!data.isEmpty()) {
      save(probes, readData(), destination, file);
      return ExitStatus.DONE;
    }
    try (Profiler profiler = new Profiler(err())) {
      Recipe recipe =
          new Recipe(build, switches, sources.scenario(), sources.defines(), run, seconds);
      save(probes, profiler.record(tree, probes, recipe), destination, file);
    } catch (IOException e) {
      throw new CommandException(
          "build a copy in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    return ExitStatus.DONE;
  }

  private void checkOptions() throws CommandException {
    boolean builds = run != null || build != null || !switches.isEmpty();
    if (portable && !instrumentOnly) {
      throw new CommandException("--portable needs --instrument-only.");
    } else if (instrumentOnly && !data.isEmpty()) {
      throw new CommandException(
          "--instrument-only makes a copy, and --data reads what one recorded. Give one of them.");
    } else if (builds && (instrumentOnly || !data.isEmpty())) {
      throw new CommandException(
          "with --instrument-only or --data nothing is built or run, so --run, --build and --cargs do not apply.");
    }
  }

  private void writeCopy(SourceTree tree, Instrumentation probes, Path top)
      throws CommandException {
    String[] held = top.toFile().list();
    if (Files.exists(top) && (held == null || held.length > 0)) {
      throw new CommandException(
          top + " exists already. Remove it, or give another directory with -o.");
    }
    try {
      ProbePackage.Host host = portable ? ProbePackage.Host.PORTABLE : ProbePackage.Host.POSIX;
      InstrumentedCopy copy = InstrumentedCopy.write(tree, probes, top, host, seconds);
      err()
          .println(
              "Wrote the instrumented copy to "
                  + top
                  + ", with the probe package in "
                  + copy.probeFolder()
                  + ".");
    } catch (IOException e) {
      throw new CommandException("write", top, e);
    }
    if (probes.mainName() == null) {
      err()
          .println(
              "It has no main subprogram. Add \"with Rendez_Probes;\" to the one that uses it.");
    }
    err()
        .println(
            "Build and run it as usual. Then run this command again with "
                + (portable ? "--data and the log of the console" : "--data rendez.data")
                + " in place of --instrument-only.");
  }

  private List<ProbeData> readData() throws CommandException, ExtractionException {
    List<ProbeData> runs = new ArrayList<>();
    for (Path file : data) {
      try {
        runs.add(
            ProbeData.read(
                file.toString(), FileBytes.read(file, sources.limits().fileSizes().data())));
      } catch (IOException e) {
        throw new CommandException("read", file, e);
      }
    }
    return runs;
  }

  private void save(
      Instrumentation probes, List<ProbeData> runs, Destination destination, Path file)
      throws CommandException, ExtractionException {
    Profile profile = probes.profile(runs);
    destination.write(ProfileJson.write(profile));
    if (runs.stream().anyMatch(ProbeData::full)) {
      err()
          .println(
              "warning: the probes ran out of room, so the tasks that started last are left out.");
    }
    long calls =
        profile.calls().stream()
            .flatMap(site -> site.samples().stream())
            .mapToLong(sample -> sample.reading().count())
            .sum();
    err()
        .printf(
            Locale.ROOT,
            "Wrote %s: %,d calls in %s.%s%nNext: rendez analyze %s --profile %s%s%n",
            file,
            calls,
            Durations.format(profile.seconds()),
            calls < FEW_CALLS ? " That is few; a longer run under load gives better times." : "",
            sources.asGiven(),
            file,
            profile.cores() > 0 ? " --cores " + profile.cores() : "");
  }

  private void warn(Diagnostic problem) {
    err()
        .println(
            "warning: "
                + (problem.span() == null ? "" : problem.span().location() + ": ")
                + problem.message());
  }

  private PrintWriter err() {
    return requireNonNull(command).commandLine().getErr();
  }

  /** A time that may also be in minutes or hours. */
  static final class Period implements picocli.CommandLine.ITypeConverter<Double> {
    private static final Pattern LONG = Pattern.compile("(.*\\d)\\s*(m|min|h)");

    @Override
    public Double convert(String text) {
      Matcher parts = LONG.matcher(text);
      return parts.matches()
          ? new ProfileOptions.Seconds().convert(parts.group(1) + "s")
              * (parts.group(2).equals("h") ? 3600 : 60)
          : new ProfileOptions.Seconds().convert(text);
    }
  }
}
