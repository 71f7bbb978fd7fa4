package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.graph.GraphSheet;
import rendez.cli.config.ConfigException;
import rendez.cli.config.GraphFile;
import rendez.solver.graph.Answers;
import rendez.solver.graph.Computation;
import rendez.solver.graph.Route;
import rendez.solver.graph.Segment;
import rendez.solver.graph.Station;
import rendez.solver.model.Distribution;
import rendez.solver.model.Section;
import rendez.solver.model.SizingException;
import rendez.solver.queue.Limits;
import rendez.solver.simulate.Effort;

/** How long a parallel computation takes on a machine. */
@Command(
    name = "graph",
    description = "Say how long a parallel computation takes on a machine, and how parallel it is.",
    footer = {
      "  rendez calc graph --tasks 8 --time 'exp(1s)' --cores 4",
      "  rendez calc graph --tasks 10 --time 2ms --cores 4 --scheduling fifo --serial 1ms --rounds 50",
      "  rendez calc graph corpus/sizing/graphs/build.yaml --cores 2"
    })
final class CalcGraphCommand extends Calculation {
  private static final double DEFAULT_PRECISION = 0.005;

  /** The words of --method. {@code exact} is {@code markov}, as in the other commands. */
  enum Method {
    AUTO,
    MARKOV,
    EXACT,
    SEGMENTS,
    SIMULATE
  }

  /** The words of --scheduling. */
  enum Sharing {
    SHARING,
    FIFO
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A YAML or JSON file with a program and its machine. See docs/sections.md.")
  private @Nullable Path file;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      converter = SolveOptions.Amount.class,
      description = "In place of a file: so many tasks start together, and the last is waited for.")
  private @Nullable Long tasks;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description =
          "The processor time of each task. 1s is constant; exp(1s), uniform(1s, 2s) and gamma(1s, 0.5) vary.")
  private @Nullable Distribution time;

  @Option(
      names = "--serial",
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description = "Work that is done alone, before the tasks start.")
  private @Nullable Distribution serial;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = SolveOptions.Amount.class,
      description = "How often all that is repeated; once by default.")
  private @Nullable Long rounds;

  @Option(
      names = "--cores",
      paramLabel = "N",
      converter = CoreOptions.CoreCount.class,
      description = "The number of cores. By default that of the file, or one for each task.")
  private @Nullable Integer cores;

  @Option(
      names = "--scheduling",
      paramLabel = "RULE",
      converter = SharingWord.class,
      completionCandidates = SharingWord.class,
      description =
          "sharing (the default): tasks share the cores equally. fifo: each keeps a core until it ends.")
  private @Nullable Sharing scheduling;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = MethodWord.class,
      completionCandidates = MethodWord.class,
      description =
          "markov, segments or simulate. auto (the default) takes one that is exact, or else simulates.")
  private Method method = Method.AUTO;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      converter = SolveOptions.Amount.class,
      description = "The most states of a Markov process; 200000 by default.")
  private long maxStates = Computation.DEFAULT_STATE_LIMIT;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the simulation; 1 by default.")
  private long seed = Effort.DEFAULT.seed();

  @Option(
      names = "--precision",
      paramLabel = "P",
      converter = SolveOptions.Share.class,
      description =
          "Stop simulating once the 95 %% interval is within P of the time; 0.005 by default.")
  private double precision = DEFAULT_PRECISION;

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      converter = SolveOptions.Amount.class,
      description = "The budget of the simulation, as in analyze; 1000000 by default.")
  private long maxCalls = Effort.DEFAULT.maxCalls();

  @picocli.CommandLine.Mixin private FileLimitOptions limits = new FileLimitOptions();

  @Override
  Sheet calculate() throws SizingException, CommandException {
    Segment program = file == null ? fromFlags() : read(file);
    Computation computation = new Computation(program);
    if (computation.routes().findAny().isEmpty()) {
      throw new SizingException("no task takes any time, so there is nothing to work out.");
    }
    Section.Way way =
        switch (method) {
          case AUTO -> null;
          case MARKOV, EXACT -> Section.Way.MARKOV;
          case SEGMENTS -> Section.Way.SEGMENTS;
          case SIMULATE -> Section.Way.SIMULATE;
        };
    int states = (int) Math.min(maxStates, Integer.MAX_VALUE);
    return GraphSheet.of(
        computation, Answers.of(computation, way, states, new Effort(seed, precision, maxCalls)));
  }

  private Segment fromFlags() throws SizingException {
    if (tasks == null || time == null) {
      throw new SizingException(
          "give --tasks and --time, or a file with a program and its machine.");
    } else if (rounds != null && rounds > Integer.MAX_VALUE) {
      throw new SizingException("--rounds is at most " + Integer.MAX_VALUE + ".");
    }
    Station station =
        new Station("cores", cores == null ? Station.UNLIMITED : cores, scheduling == Sharing.FIFO);
    Segment.Branch branch =
        new Segment.Branch((int) Math.min(tasks, Integer.MAX_VALUE), task("--time", station, time));
    Segment before = serial == null ? Segment.nothing() : task("--serial", station, serial);
    return Segment.loop(
        rounds == null ? 1 : rounds.intValue(),
        Segment.sequence(List.of(before, Segment.parallel(List.of(branch)))));
  }

  private static Segment task(String option, Station station, Distribution time)
      throws SizingException {
    Limits.checkTime(option, time);
    return Segment.task(new Route.Visit(station, time));
  }

  private Segment read(Path path) throws CommandException {
    if (Stream.of(tasks, time, serial, rounds).anyMatch(Objects::nonNull)) {
      throw new CommandException(
          "--tasks, --time, --serial and --rounds describe a program, and so does "
              + path
              + ". Give one or the other.");
    }
    try {
      Segment program =
          GraphFile.read(
              path, cores, scheduling == null ? null : scheduling == Sharing.FIFO, limits.limits());
      boolean usesCores =
          program
              .all()
              .anyMatch(
                  part ->
                      part instanceof Segment.Task task
                          && task.route().demands().keySet().stream()
                              .anyMatch(station -> station.name().equals("cores")));
      if (!usesCores && (cores != null || scheduling != null)) {
        throw new CommandException(
            "--cores and --scheduling would change nothing: no task of "
                + path
                + " runs on 'cores'.");
      }
      return program;
    } catch (IOException e) {
      throw new CommandException("read", path, e);
    } catch (ConfigException e) {
      throw new CommandException(requireNonNull(e.getMessage()));
    }
  }

  static final class MethodWord extends Choices<Method> {
    MethodWord() {
      super(Method.class);
    }
  }

  static final class SharingWord extends Choices<Sharing> {
    SharingWord() {
      super(Sharing.class);
    }
  }
}
