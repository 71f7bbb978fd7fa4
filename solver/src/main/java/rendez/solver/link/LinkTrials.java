package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Wiring;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.Simulator;

/**
 * Looks for a better setting of a program's links. The formulas propose some, and since they are
 * for arrivals at random, a short simulation of the program judges each.
 */
public final class LinkTrials {
  private static final int MOST_LINKS = 4;
  private static final long MOST_CALLS = 20_000;

  /** A setting must cut the delay to this share to be worth telling. */
  private static final double WORTHWHILE = 0.95;

  /** Blocked callers meet less than their own traffic, and make more on a faster link. */
  private static final double[] OWN_TRAFFIC = {1, 0.25, 2};

  private final Program program;
  private final List<LinkLoad> loads;
  private final Effort effort;

  private LinkTrials(Program program, List<LinkLoad> loads, Effort given) {
    this.program = program;
    this.loads = loads;
    effort = new Effort(given.seed(), 0, Math.min(MOST_CALLS, given.maxCalls()));
  }

  /** The same rows, with a better setting for those of the busiest links that have one. */
  public static List<LinkLoad> improve(Program program, List<LinkLoad> loads, Effort effort) {
    LinkTrials trials = new LinkTrials(program, loads, effort);
    List<LinkLoad> improved = new ArrayList<>(loads);
    IntStream.range(0, loads.size())
        .boxed()
        .filter(i -> loads.get(i).link().batching() != null && weight(loads.get(i)) > 0)
        .sorted(Comparator.comparingDouble(i -> -weight(loads.get(i))))
        .limit(MOST_LINKS)
        .forEach(i -> improved.set(i, loads.get(i).with(trials.better(i))));
    return List.copyOf(improved);
  }

  /** The mean number of the program's messages that are on it, each way. */
  private static double weight(LinkLoad load) {
    return load.state() == LinkLoad.State.UNSTABLE
        ? Double.POSITIVE_INFINITY
        : load.traffic() * delay(load.crossings(), 0);
  }

  private LinkLoad.@Nullable Better better(int index) {
    LinkLoad load = loads.get(index);
    Batching present = requireNonNull(load.link().batching());
    LinkLoad.Better best = null;
    double least = WORTHWHILE * delay(trial(index, present), Double.POSITIVE_INFINITY);
    for (double rate :
        Arrays.stream(OWN_TRAFFIC)
            .map(share -> share * load.traffic() + load.link().otherTraffic())
            .distinct()
            .toArray()) {
      Batching setting = proposal(rate, present);
      LinkFigures.Crossings found = setting == null ? null : trial(index, setting);
      if (setting != null && found != null && delay(found, least) < least) {
        least = delay(found, least);
        best = new LinkLoad.Better(setting, found);
      }
    }
    return best;
  }

  /** Its period has two digits, as somebody would write it. */
  private static @Nullable Batching proposal(double rate, Batching present) {
    Tuning tuning = new Tuning(rate);
    Tuning.Point best =
        present.batch() == null ? tuning.bestPeriod(present) : Tuning.best(tuning.batches(present));
    if (best == null) {
      return null;
    }
    Batching setting = best.link();
    if (setting.period() == null && setting.trigger() == 1) {
      return setting;
    }
    double period = Math.min(setting.longestGap(), 2.0 * setting.trigger() / rate);
    return setting.withPeriod(
        BigDecimal.valueOf(period).round(new MathContext(2, RoundingMode.UP)).doubleValue());
  }

  private LinkFigures.@Nullable Crossings trial(int index, Batching setting) {
    List<Link> links = new ArrayList<>(loads.stream().map(LinkLoad::link).toList());
    links.set(index, links.get(index).with(setting));
    Program changed =
        program.withWiring(new Wiring(links, requireNonNull(program.wiring()).homes()));
    if (links.get(index).fault() != null) {
      return null;
    }
    try {
      LinkLoads.requireStable(changed);
      return Simulator.simulate(changed, effort).links().links().get(index);
    } catch (UnsolvableException noAnswer) {
      return null;
    }
  }

  private static double delay(LinkFigures.@Nullable Crossings crossings, double otherwise) {
    return crossings == null || crossings.delay() == null ? otherwise : crossings.delay();
  }
}
