package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.solver.link.LinkWords;
import rendez.solver.model.CallSite;
import rendez.solver.model.Link;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Origin;

/** What the links that a call crosses add to its trace. */
final class LinkTrace {
  /** A smaller share of a wait or service, beside the time on links, is rounding error. */
  private static final double NOISE = 1e-3;

  private final List<Link> links;

  LinkTrace(List<LinkLoad> loads, CallSite site) {
    links =
        loads.stream()
            .filter(load -> load.calls().stream().anyMatch(payer -> payer.site().equals(site)))
            .map(LinkLoad::link)
            .toList();
  }

  /** Splits {@code total} into the time {@code paid} on links, and the parts of the rest. */
  List<Trace.Part> parts(
      String message, double paid, double total, DoubleFunction<List<Trace.Part>> rest) {
    double crossing = total - paid < NOISE * total ? total : paid;
    List<Trace.Part> parts = new ArrayList<>(rest.apply(total - crossing));
    if (crossing > 0) {
      String names = links.stream().map(Link::name).collect(Collectors.joining(" and "));
      String what =
          "the %s crossing the link%s %s".formatted(message, links.size() > 1 ? "s" : "", names);
      parts.add(new Trace.Part(what, links.get(0).span(), crossing));
    }
    parts.sort(Comparator.comparingDouble(part -> -part.seconds()));
    return parts;
  }

  Stream<Trace.Input> inputs() {
    return links.stream()
        .filter(link -> link.span() != null)
        .map(
            link ->
                new Trace.Input(
                    "the link " + link.name(),
                    requireNonNull(link.span()),
                    link.batching() == null
                        ? Words.time(link.delay())
                        : LinkWords.setting(link.batching()),
                    Origin.ANNOTATION));
  }
}
