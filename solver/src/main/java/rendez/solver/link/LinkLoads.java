package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.solver.Durations;
import rendez.solver.model.Batching;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Wiring;

/** Says how each of a program's links copes, whichever method has solved it. */
public final class LinkLoads {
  /** From this share of the most that it carries, a link is saturated. */
  private static final double FULL = 0.95;

  /** A smaller loss is not worth a warning. */
  private static final double LEAST_LOSS = 1e-6;

  private LinkLoads() {}

  /** Refuses a program whose calls would queue without end behind a link's other traffic. */
  public static void requireStable(Program program) throws UnsolvableException {
    Wiring wiring = program.wiring();
    for (int i = 0; wiring != null && i < wiring.links().size(); i++) {
      Link link = wiring.links().get(i);
      if (isUnstable(link) && !new LinkUse(program, wiring).on(i).isEmpty()) {
        throw new UnsolvableException(unstable(link));
      }
    }
  }

  public static List<LinkLoad> of(Program program, Figures figures, Consumer<Diagnostic> report) {
    Wiring wiring = program.wiring();
    if (wiring == null) {
      return List.of();
    }
    LinkUse use = new LinkUse(program, wiring);
    List<LinkLoad> loads = new ArrayList<>();
    for (Link link : wiring.links()) {
      int index = loads.size();
      LinkFigures found = figures.links();
      List<LinkLoad.Payer> payers = new ArrayList<>();
      for (CallSite site : use.on(index)) {
        LinkFigures.Toll toll = found.tolls().get(site);
        if (toll != null) {
          payers.add(new LinkLoad.Payer(site, toll));
        }
      }
      loads.add(load(link, found.links().isEmpty() ? null : found.links().get(index), payers));
      check(loads.get(index), report);
    }
    return loads;
  }

  private static LinkLoad load(
      Link link, LinkFigures.@Nullable Crossings crossings, List<LinkLoad.Payer> payers) {
    Batching batching = link.batching();
    boolean unbounded =
        batching == null
            || (batching.service() == 0 && batching.capacity() == null && batching.batch() == null);
    double most =
        unbounded ? Double.POSITIVE_INFINITY : Stability.maxRate(requireNonNull(batching));
    double traffic = link.otherTraffic() + (crossings == null ? 0 : crossings.traffic());
    LinkLoad.State state =
        isUnstable(link)
            ? LinkLoad.State.UNSTABLE
            : traffic >= FULL * most ? LinkLoad.State.SATURATED : LinkLoad.State.STABLE;
    return new LinkLoad(link, state, crossings, most, List.copyOf(payers), null);
  }

  private static boolean isUnstable(Link link) {
    Batching batching = link.batching();
    return batching != null
        && !batching.blocking()
        && link.otherTraffic() >= LinkResponse.FULLEST * Stability.maxRate(batching);
  }

  private static Diagnostic unstable(Link link) {
    return LinkDiagnostic.LINK_UNSTABLE.at(
        link.span(),
        "The link %s is unstable under its other traffic alone, so its queue grows without end. %s"
            .formatted(
                link.name(),
                Instability.explain(link.otherTraffic(), requireNonNull(link.batching()))));
  }

  private static void check(LinkLoad load, Consumer<Diagnostic> report) {
    Link link = load.link();
    if (load.state() == LinkLoad.State.UNSTABLE && load.crossings() != null) {
      report.accept(unstable(link));
    } else if (load.state() == LinkLoad.State.SATURATED) {
      report.accept(
          LinkDiagnostic.LINK_SATURATED.at(
              link.span(),
              "The link %s is full: it is sent %s each way, and carries at most %s. It holds its callers back, and is unstable for any that cannot slow down."
                  .formatted(
                      link.name(),
                      LinkWords.perSecond(load.traffic() + link.otherTraffic()),
                      Durations.digits(load.maxTraffic()))));
    }
    if (load.crossings() != null && load.crossings().loss() >= LEAST_LOSS) {
      report.accept(
          LinkDiagnostic.LINK_LOSS.at(
              link.span(),
              "The link %s loses %s %% of the program's messages, which find its receiver full. Each is taken to be sent again after %s; if it is not, its caller waits for ever."
                  .formatted(
                      link.name(),
                      Durations.digits(100 * load.crossings().loss()),
                      Durations.format(link.resendAfter()))));
    }
  }
}
