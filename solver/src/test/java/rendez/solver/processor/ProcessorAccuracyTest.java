package rendez.solver.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.processor.Rigs.exp;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.SizingException;

/**
 * The approximations against the simulator. The long run prints the tables of docs/background.md.
 */
class ProcessorAccuracyTest {
  private static final long SHORT = 60_000;
  private static final long LONG = 1_000_000;
  private static final List<Double> LOADS = List.of(0.1, 0.2, 0.4, 0.6);

  private static Traffic traffic(double load, double demand) {
    return new Traffic(load / demand, exp(demand));
  }

  private static OpenModel two(Arrangement arrangement, double secondLoad) throws SizingException {
    return OpenModel.of(traffic(0.1, 1), traffic(secondLoad, 1), arrangement, traffic(0.2, 1));
  }

  private static ClosedModel table(int n, double scale, double otherDemand, double after) {
    return new ClosedModel(
        new Population(n, 50, scale),
        new ClosedModel.Phases(scale / 2, scale / 2, after),
        new Population(n, 50 * otherDemand, otherDemand),
        new Population(n, 50, 1));
  }

  private static Prediction simulated(OpenModel model, long calls) {
    return Rigs.predict(Rigs.open(model, Scheduling.FIFO, true), Method.SIMULATE, calls);
  }

  private static double simulated(ClosedModel model, long calls) {
    return Rigs.delay(Rigs.predict(Rigs.closed(model, Scheduling.FIFO), Method.SIMULATE, calls), 0);
  }

  @Test
  void theSimulatorGivesThePapersSimulatedDelays() throws SizingException {
    assertThat(Rigs.delay(simulated(OpenModel.of(traffic(0.2, 10), traffic(0.4, 10)), SHORT), 0))
        .isCloseTo(28.86, withinPercentage(5));
    assertThat(simulated(table(10, 1, 1, 0), SHORT)).isCloseTo(1.52, withinPercentage(5));
  }

  @Test
  void twoServersAreCloseBelowTheElbow() throws SizingException {
    OpenModel model = two(Arrangement.TWO_SERVERS, 0.1);
    assertThat(model.delay(1))
        .isCloseTo(Rigs.delay(simulated(model, SHORT), 1), withinPercentage(8));
  }

  @Test
  @EnabledIfSystemProperty(named = "rendez.measure", matches = "true")
  void printsTheErrors() throws SizingException {
    OpenModel equal = OpenModel.of(traffic(0.2, 10), traffic(0, 10));
    open("equal demands", equal, Scheduling.FIFO, true);
    open("jobs half as long", OpenModel.of(traffic(0.2, 4), traffic(0, 2)), Scheduling.FIFO, true);
    open(
        "jobs 10 times shorter",
        OpenModel.of(traffic(0.2, 10), traffic(0, 1)),
        Scheduling.FIFO,
        true);
    OpenModel longJobs = OpenModel.of(traffic(0.2, 1), traffic(0, 10));
    open("jobs 10 times longer", longJobs, Scheduling.FIFO, true);
    Distribution constant = new Distribution.Constant(1);
    open(
        "constant",
        OpenModel.of(new Traffic(0.2, constant), new Traffic(0, constant)),
        Scheduling.FIFO,
        true);
    open("server keeps the core", equal, Scheduling.FIFO, false);
    open("equal shares", equal, Scheduling.SHARING, false);
    open("equal shares, long jobs", longJobs, Scheduling.SHARING, false);
    open("two servers", two(Arrangement.TWO_SERVERS, 0.1), Scheduling.FIFO, true);
    for (Arrangement one : List.of(Arrangement.SERIES, Arrangement.NESTED)) {
      open(one + ", equal rates", two(one, 0.1), Scheduling.FIFO, true);
      open(one + ", second at half the rate", two(one, 0.05), Scheduling.FIFO, true);
    }
    closed("table 3", 1, 1, 0, 5, 10, 15, 20, 25, 30);
    closed("table 4", 2, 1, 0, 4, 8, 12, 16, 20, 24);
    closed("as much again after", 1, 1, 1, 5, 10, 15, 20);
    closed("jobs 10 times shorter", 1, 0.1, 0, 5, 10, 15, 20);
    closed("jobs 10 times longer", 1, 10, 0, 5, 10, 15, 20);
  }

  @Test
  @EnabledIfSystemProperty(named = "rendez.measure", matches = "true")
  void printsTheErrorsOfTheOtherMethods() {
    for (Scheduling scheduling :
        List.of(Scheduling.SHARING, Scheduling.FIFO, Scheduling.PREEMPTIVE)) {
      for (boolean open : List.of(true, false)) {
        StringBuilder row = new StringBuilder(scheduling + (open ? ", open" : ", closed"));
        for (double load : List.of(0.2, 0.4, 0.6)) {
          Background.Source source =
              open ? new Background.Open(load) : new Background.Closed(4, exp(4 / load - 1));
          Program program = Rigs.fewClients(Rigs.load(source, exp(1), 2), scheduling);
          double truth = Rigs.delay(Rigs.predict(program, Method.SIMULATE, LONG / 2), 0);
          row.append(" |");
          for (Method method : List.of(Method.SRN, Method.EXACT)) {
            row.append(error(Rigs.delay(Rigs.predict(program, method, LONG), 0), truth));
          }
        }
        System.out.println(row);
      }
    }
  }

  private static void open(String title, OpenModel base, Scheduling scheduling, boolean yields) {
    StringBuilder row = new StringBuilder(title);
    for (double load : LOADS) {
      OpenModel model = base.withOtherLoad(load);
      Prediction truth = Rigs.predict(Rigs.open(model, scheduling, yields), Method.SIMULATE, LONG);
      row.append(" |");
      for (int i = 0; i < model.calls().size(); i++) {
        row.append(error(model.delay(i), Rigs.delay(truth, i)));
      }
    }
    System.out.println(row);
  }

  private static void closed(String title, double scale, double other, double after, int... sizes)
      throws SizingException {
    StringBuilder row = new StringBuilder(title);
    for (int n : sizes) {
      ClosedModel model = table(n, scale, other, after);
      row.append(" |").append(error(model.solve().delay(), simulated(model, LONG / 2)));
    }
    System.out.println(row);
  }

  private static String error(double figure, double truth) {
    assertThat(truth).isPositive();
    return String.format(Locale.ROOT, " %+.0f %% (%.3g)", 100 * (figure / truth - 1), truth);
  }
}
