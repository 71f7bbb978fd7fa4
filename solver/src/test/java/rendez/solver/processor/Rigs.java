package rendez.solver.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.Predictor;
import rendez.solver.Programs;
import rendez.solver.Settings;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Method;
import rendez.solver.model.Origin;
import rendez.solver.model.Prediction;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.simulate.Effort;

/** The paper's systems as programs, for the simulator and the other methods. */
final class Rigs {
  /** So many callers, each calling seldom, are as good as a Poisson stream. */
  private static final int CROWD = 5_000;

  private final Programs code = new Programs();
  private final Scheduling scheduling;
  private final Map<String, String> placement = new HashMap<>();
  private final List<Processor> processors = new ArrayList<>();

  private Rigs(Scheduling scheduling) {
    this.scheduling = scheduling;
  }

  static Distribution exp(double mean) {
    return new Distribution.Exponential(mean);
  }

  static Background load(Background.Source source, Distribution demand, int priority) {
    return new Background("load", Span.at("rendez.yaml", 1, 1), source, demand, priority);
  }

  /** With {@code yields}, a server queues for the processor anew after each call. */
  static Program open(OpenModel model, Scheduling scheduling, boolean yields) {
    Rigs rig = new Rigs(scheduling);
    Programs code = rig.code;
    Step pause = yields ? code.sleep(0) : code.block("on");
    List<Traffic> calls = model.calls();
    if (model.arrangement() == Arrangement.TWO_SERVERS) {
      for (int i = 0; i < calls.size(); i++) {
        String entry = "E" + i;
        rig.server("S" + i, code.accept(entry, rig.compute(calls.get(i).demand())), pause);
        rig.crowd("C" + i, calls.get(i).rate(), code.call("S" + i, entry));
      }
    } else {
      rig.paired(model, pause);
    }
    Traffic other = model.other();
    rig.processor("server", load(new Background.Open(other.rate()), other.demand(), 1));
    return rig.build();
  }

  /**
   * Each call on the second entry comes with one on the first, and the server never waits for it.
   */
  private void paired(OpenModel model, Step pause) {
    Traffic first = model.calls().get(0);
    Traffic second = model.calls().get(1);
    Step inner =
        code.select(
            Programs.open(code.accept("E1", compute(second.demand()))),
            new Alternative.Otherwise(Expr.TRUE, List.of()));
    if (model.arrangement() == Arrangement.NESTED) {
      server("S", code.accept("E0", compute(first.demand()), inner), pause);
    } else {
      server("S", code.accept("E0", compute(first.demand())), inner, pause);
    }
    Step sometimes = code.chance(second.rate() / first.rate(), code.call("S", "E1"));
    crowd(
        "C",
        first.rate(),
        new Step.Parallel(code.span(), List.of(List.of(code.call("S", "E0")), List.of(sometimes))));
  }

  /** The server's two times before the caller's release are both inside its accept. */
  static Program closed(ClosedModel model, Scheduling scheduling) {
    Rigs rig = new Rigs(scheduling);
    Programs code = rig.code;
    ClosedModel.Phases phases = model.server();
    rig.server(
        "S",
        code.accept("E0", rig.compute(exp(phases.before())), rig.compute(exp(phases.rendezvous()))),
        rig.compute(exp(phases.after())),
        code.sleep(0));
    Population clients = model.clients();
    code.task(
        "C",
        clients.tasks(),
        code.forever(
            code.sleepExp(clients.think()),
            rig.compute(exp(clients.demand())),
            code.call("S", "E0")));
    rig.placement.put("C", "client");
    rig.processor("server", load(model.besideServer()));
    rig.processor("client", load(model.besideClients()));
    return rig.build();
  }

  /** Four clients that think for 16 s, and a server that takes 1 s beside the load. */
  static Program fewClients(Background load, Scheduling scheduling) {
    Rigs rig = new Rigs(scheduling);
    Programs code = rig.code;
    rig.server("S", code.accept("E0", rig.compute(exp(1))));
    code.task("C", 4, code.forever(code.sleepExp(16), code.call("S", "E0")));
    rig.processor("server", load);
    return rig.build();
  }

  private static Background load(Population tasks) {
    return load(new Background.Closed(tasks.tasks(), exp(tasks.think())), exp(tasks.demand()), 1);
  }

  /** The mean delay of the calls on entry {@code E<stream>}. */
  static double delay(Prediction prediction, int stream) {
    return prediction.calls().stream()
        .filter(call -> call.site().entry().equals("E" + stream))
        .mapToDouble(call -> requireNonNull(call.blocking()).delay())
        .findFirst()
        .orElseThrow();
  }

  static Prediction predict(Program program, Method method, long calls) {
    return Predictor.predict(program, new Settings(method, new Effort(1, 0, calls), 200_000));
  }

  private Step compute(Distribution time) {
    return time.mean() == 0
        ? code.block("nothing")
        : new Step.Compute(code.span(), new Time(time, Origin.ANNOTATION));
  }

  private void server(String name, Step... round) {
    code.task(name, 1, code.forever(round));
    placement.put(name, "server");
  }

  private void crowd(String name, double rate, Step call) {
    code.task(name, CROWD, code.forever(code.sleepExp(CROWD / rate), call));
  }

  private void processor(String name, Background load) {
    List<Background> loads = load.fault().isEmpty() ? List.of(load) : null;
    processors.add(new Processor(name, 1, scheduling, null, null, null, loads));
  }

  private Program build() {
    Program program = code.build();
    return program
        .withProcessors(processors)
        .withActors(
            program.actors().stream()
                .map(
                    actor -> {
                      String processor = placement.get(actor.name());
                      return processor == null
                          ? actor
                          : ((Actor.Task) actor).withProcessor(processor);
                    })
                .toList());
  }
}
