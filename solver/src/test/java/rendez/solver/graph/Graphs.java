package rendez.solver.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.simulate.Effort;

/** Builds small computations for tests. */
final class Graphs {
  static final int STATES = 100_000;
  static final Station OWN = cores(Station.UNLIMITED);
  static final Needs NONE = new Needs.Any(List.of());
  static final Sends END = new Sends.All(List.of());

  private Graphs() {}

  static Station cores(int count) {
    return new Station("cores", count, false);
  }

  static Route.Visit visit(Station station, double mean) {
    return new Route.Visit(station, new Distribution.Exponential(mean));
  }

  static Segment exp(Station station, double mean) {
    return Segment.task(visit(station, mean));
  }

  static Segment constant(Station station, double time) {
    return Segment.task(new Route.Visit(station, new Distribution.Constant(time)));
  }

  static Segment copies(int count, Segment body) {
    return Segment.parallel(List.of(new Segment.Branch(count, body)));
  }

  static Segment parallel(Segment... branches) {
    return Segment.parallel(Stream.of(branches).map(body -> new Segment.Branch(1, body)).toList());
  }

  static Segment sequence(Segment... parts) {
    return Segment.sequence(List.of(parts));
  }

  static Segment either(double probability, Segment one, Segment other) {
    return Segment.choice(
        List.of(new Segment.Option(probability, one), new Segment.Option(1 - probability, other)));
  }

  static Segment graph(Segment.Node... nodes) {
    return new Segment.Graph(List.of(nodes));
  }

  static Segment.Node node(Segment body, Needs needs, Sends sends) {
    return new Segment.Node(body, needs.equals(NONE), needs, sends, null);
  }

  static Needs from(int source) {
    return new Needs.From(source, 1);
  }

  static Sends.Weighted arc(int target, double probability) {
    return new Sends.Weighted(probability, new Sends.To(target));
  }

  static Sends to(int... targets) {
    return new Sends.All(IntStream.of(targets).mapToObj(target -> arc(target, 1)).toList());
  }

  static double harmonic(int count) {
    return IntStream.rangeClosed(1, count).mapToDouble(k -> 1.0 / k).sum();
  }

  static Estimate markov(Segment segment) throws SizingException {
    return new Computation(segment).markov(STATES);
  }

  static Estimate segments(Segment segment) throws SizingException {
    return new Computation(segment).segments(STATES);
  }

  static Estimate simulated(Segment segment, long budget) throws SizingException {
    return new Computation(segment).simulate(new Effort(1, 0, budget));
  }

  /** The route of a task through the machine of the paper's section 6.3 and Table 6.1. */
  static Route cluster() {
    Function<String, Station> queue = name -> new Station(name, 1, true);
    List<Route> modules = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      Route pass = visit(queue.apply("S" + i), 0.1);
      modules.add(
          new Route.Series(
              List.of(
                  pass,
                  visit(queue.apply("M" + i), 0.5),
                  pass,
                  visit(queue.apply("P" + i), 2),
                  pass)));
    }
    Route pass = visit(queue.apply("S0"), 0.1);
    Route bus = visit(queue.apply("BUS"), 0.2);
    return new Route.Series(
        List.of(
            pass,
            visit(queue.apply("M0"), 0.5),
            pass,
            visit(queue.apply("P0"), 0.2),
            pass,
            bus,
            new Route.OneOf(modules),
            bus));
  }
}
