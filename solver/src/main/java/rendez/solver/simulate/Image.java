package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Entry;
import rendez.solver.model.LinkMap;
import rendez.solver.model.PlacedBackground;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Variable;

/** A program, compiled. */
final class Image {
  final Scenario scenario;
  final Policies policies;
  final List<ActorCode> actors = new ArrayList<>();

  /** The rows of results. After them, each entry that outside calls arrive at has a tally too. */
  final List<CallSite> sites = new ArrayList<>();

  final List<Arrivals> arrivals = new ArrayList<>();
  final List<PlacedBackground> background;
  final double[] initialMemory;

  final Purpose purpose;
  final Channels channels;
  final SectionNumbers sections;

  /** Null if no call has a stated link to cross. */
  final @Nullable LinkMap links;

  final List<Step> timedSteps = new ArrayList<>();

  private final Rows rows;
  private final Map<String, Cells> variables = new HashMap<>();
  private final Map<String, ActorCode> actorsByName = new HashMap<>();
  private final Map<CallSite, Integer> siteNumbers = new HashMap<>();
  private final Map<String, Integer> probeNumbers = new HashMap<>();
  private final Map<String, Routine> routines;

  /** A stream of calls from outside. */
  record Arrivals(ActorCode server, int entry, double rate, int tally) {}

  /** What it is compiled for. */
  enum Purpose {
    FIGURES,
    /** A {@link Watch}, for which tasks note which of the timed steps they are at. */
    WATCH,
    /** {@link Shaking}, which puts times of its own in place of the program's. */
    SHAKE
  }

  Image(Scenario scenario) throws UnsolvableException {
    this(scenario, Purpose.FIGURES);
  }

  Image(Scenario scenario, Purpose purpose) throws UnsolvableException {
    this.purpose = purpose;
    this.channels = new Channels(scenario.program());
    this.scenario = scenario;
    Program program = scenario.program();
    policies = program.policies();
    links = purpose == Purpose.SHAKE ? null : LinkMap.of(program);
    background = purpose == Purpose.SHAKE ? List.of() : PlacedBackground.in(program);
    sections = new SectionNumbers(program);
    rows = new Rows(program);
    initialMemory = layOut(program.variables());
    routines = program.routinesByName();
    scenario.probes().forEach(label -> probeNumbers.put(label, probeNumbers.size()));
    for (CallSite site : rows.calls().keySet()) {
      CallSite row = scenario.row().apply(site);
      if (siteNumbers.putIfAbsent(row, sites.size()) == null) {
        sites.add(row);
      }
    }
    for (Actor actor : program.actors()) {
      ActorCode code =
          new ActorCode(actor, actors.size(), scenario.pools().get(actor.name()), this::cells);
      code.groups = sections.groupsOf(actor);
      actors.add(code);
      actorsByName.put(actor.name(), code);
      List<Entry> entries = actor.entries();
      for (int i = 0; i < entries.size(); i++) {
        if (entries.get(i).arrivalRate() > 0) {
          arrivals.add(
              new Arrivals(code, i, entries.get(i).arrivalRate(), sites.size() + arrivals.size()));
        }
      }
    }
    seat(program);
    actors.forEach(code -> new Compiler(this, code).compile());
  }

  /** Tells each actor its processor, and whether it may have to wait for that. */
  private void seat(Program program) {
    Map<String, Integer> processors = new HashMap<>();
    program.processors().forEach(processor -> processors.put(processor.name(), processors.size()));
    long[] tasksOn = new long[processors.size()];
    for (ActorCode code : actors) {
      code.processor =
          code.actor instanceof Actor.Task task && task.processor() != null
              ? requireNonNull(processors.get(task.processor()))
              : -1;
      if (code.processor < 0
          && code.actor instanceof Actor.Task task
          && !program.isUnplaced(task)) {
        code.seats = program.seats(task);
        Arrays.stream(code.seats).filter(seat -> seat >= 0).forEach(seat -> tasksOn[seat]++);
      }
      if (code.processor >= 0) {
        tasksOn[code.processor] +=
            code.pool != null && code.pool.unlimited() ? Integer.MAX_VALUE : code.count;
      }
    }
    for (ActorCode code : actors) {
      code.slowness = code.processor < 0 ? 1 : program.processors().get(code.processor).slowness();
      code.contends =
          code.processor >= 0
              && (channels.hasBranches()
                  || program.processors().get(code.processor).background() != null
                  || tasksOn[code.processor] > program.processors().get(code.processor).cores());
    }
  }

  Cells cells(String variable) {
    return requireNonNull(variables.get(variable), variable);
  }

  ActorCode actor(String name) {
    return requireNonNull(actorsByName.get(name), name);
  }

  List<Step> routine(String name) {
    return requireNonNull(routines.get(name), name).body();
  }

  int site(Span span, ActorCode caller, @Nullable String from, Target target) {
    return requireNonNull(
        siteNumbers.get(scenario.row().apply(rows.site(span, caller.actor.name(), from, target))));
  }

  /** The number of the probe on a block, or -1. */
  int probe(String label) {
    return probeNumbers.getOrDefault(label, -1);
  }

  private double[] layOut(List<Variable> declared) throws UnsolvableException {
    long cells = declared.stream().mapToLong(Variable::size).sum();
    if (cells > Run.MOST_CELLS) {
      throw new UnsolvableException(
          SimulationDiagnostic.NOT_SIMULATED.at(
              null,
              "The control variables need "
                  + cells
                  + " cells, and the simulator holds "
                  + Run.MOST_CELLS
                  + "."));
    }
    double[] memory = new double[(int) cells];
    int offset = 0;
    for (Variable variable : declared) {
      variables.put(variable.name(), new Cells(offset, variable.size()));
      Arrays.fill(
          memory,
          offset,
          offset + variable.size(),
          variable.initial() == null ? Double.NaN : variable.initial());
      for (int i = 0; variable.table() != null && i < variable.size(); i++) {
        memory[offset + i] = variable.table().get(i);
      }
      offset += variable.size();
    }
    return memory;
  }
}
