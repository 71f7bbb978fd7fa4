package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import rendez.solver.model.Batching;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.NetworkSolver;
import rendez.solver.model.Program;
import rendez.solver.model.SizingException;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Wiring;
import rendez.solver.reduction.Reduction;
import rendez.solver.srn.SrnSolver;

/**
 * Solves a program with links by a method for networks. The links' delays decide the traffic, and
 * the traffic the delays, so the network is solved until the two agree.
 */
public final class LinkBalance {
  private static final int MOST_ROUNDS = 300;
  private static final double PRECISION = 1e-4;

  /**
   * With fewer senders than this, and little other traffic, arrivals are far from random. On an
   * event-driven link they are with any number, since a batch of requests fills one of replies.
   */
  private static final int FEW_SENDERS = 10;

  private final Program program;
  private final LinkUse use;
  private final double[] delays;
  private final List<LinkFigures.Crossings> crossings = new ArrayList<>();
  private final Map<Integer, LinkResponse> responses = new TreeMap<>();

  public LinkBalance(Program program, Wiring wiring) {
    this.program = program;
    use = new LinkUse(program, wiring);
    delays = new double[use.links.size()];
    for (int i = 0; i < delays.length; i++) {
      Link link = use.links.get(i);
      Batching batching = link.batching();
      delays[i] = link.delay().mean();
      if (batching != null && !use.on(i).isEmpty()) {
        delays[i] += batching.overhead() + batching.service();
        responses.put(i, new LinkResponse(link, batching));
      }
    }
  }

  /** A program's network, with the delays that the SRN method finds for any links. */
  public static Reduction reduce(Program program, Consumer<Diagnostic> report) {
    if (program.wiring() == null) {
      return new Reduction(program);
    }
    LinkBalance balance = new LinkBalance(program, program.wiring());
    try {
      LinkLoads.requireStable(program);
      balance.reduction().requireSolvable();
      balance.solve(SrnSolver::solve, report);
    } catch (UnsolvableException e) {
      report.accept(
          LinkDiagnostic.LINK_NOT_SOLVED.at(
              null, "The links' delays in this network are too short. " + e.getMessage()));
    }
    return balance.reduction();
  }

  /** The network with the links' delays as they stand. */
  private Reduction reduction() {
    double[] now = delays.clone();
    return new Reduction(program, (caller, server) -> use.time(caller, server, now));
  }

  public Figures solve(NetworkSolver algorithm, Consumer<Diagnostic> report)
      throws UnsolvableException {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Reduction reduction = reduction();
      Figures figures = reduction.figures(algorithm.solve(reduction.network()));
      double[] next = next(figures);
      if (IntStream.range(0, next.length)
          .allMatch(i -> Math.abs(next[i] - delays[i]) <= PRECISION * delays[i])) {
        IntStream.range(0, next.length).forEach(i -> remark(i, figures, report));
        return figures.with(new LinkFigures(List.copyOf(crossings), tolls(figures)));
      }
      System.arraycopy(next, 0, delays, 0, next.length);
    }
    throw new UnsolvableException(
        LinkDiagnostic.LINK_NOT_SOLVED.at(
            use.links.get(0).span(),
            "The links' traffic and delays do not settle. Use --method simulate."));
  }

  private double[] next(Figures figures) throws UnsolvableException {
    double[] next = delays.clone();
    crossings.clear();
    for (int i = 0; i < next.length; i++) {
      LinkUse.Flow flow = use.flow(i, figures.calls());
      LinkResponse response = responses.get(i);
      double loss = 0;
      try {
        if (response != null) {
          LinkFigures.Crossings found = response.next(flow, delays[i]);
          next[i] = requireNonNull(found.delay());
          loss = found.loss();
        }
      } catch (SizingException e) {
        Link link = use.links.get(i);
        throw new UnsolvableException(
            LinkDiagnostic.LINK_NOT_SOLVED.at(
                link.span(),
                "The formulas have no delay for the link %s. %s Use --method simulate."
                    .formatted(link.name(), e.getMessage())));
      }
      crossings.add(
          new LinkFigures.Crossings(
              flow.rate() / (1 - loss), use.on(i).isEmpty() ? null : delays[i], loss));
    }
    return next;
  }

  private Map<CallSite, LinkFigures.Toll> tolls(Figures figures) {
    Map<CallSite, LinkFigures.Toll> tolls = new HashMap<>();
    for (CallSite site : use.calls.keySet()) {
      Figures.Blocking blocking = figures.calls().get(site);
      double time = use.time(site.caller(), site.server(), delays);
      if (blocking != null) {
        tolls.put(
            site,
            new LinkFigures.Toll(
                Math.min(time, blocking.waiting()), Math.min(time, blocking.service())));
      }
    }
    return tolls;
  }

  private void remark(int index, Figures figures, Consumer<Diagnostic> report) {
    Link link = use.links.get(index);
    LinkUse.Flow flow = use.flow(index, figures.calls());
    if (flow.rate() == 0) {
      return;
    }
    if (link.batching() != null
        && (flow.senders() < FEW_SENDERS || link.batching().batch() != null)
        && flow.rate() > link.otherTraffic()) {
      report.accept(
          LinkDiagnostic.SRN_LINK_IN_STEP.at(
              link.span(),
              "Most messages on the link %s come from callers that wait for their replies, and so fall into step with its transfers. This method takes them to come at random, and may be off either way. Use --method simulate."
                  .formatted(link.name())));
    } else {
      report.accept(
          LinkDiagnostic.SRN_LINK.at(
              link.span(),
              "This method knows only the mean delay of the link %s, and takes each crossing to be independent of the others. --method simulate follows the messages themselves."
                  .formatted(link.name())));
    }
  }
}
