package rendez.solver.reduction;

import java.util.HashMap;
import java.util.Map;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Time;
import rendez.solver.reduction.Channels.End;

/** Undoes {@link ChannelFolding} in the figures, so that each reply has its row again. */
final class ChannelFigures {
  private ChannelFigures() {}

  /** The figures of the folded program, under the rows of the one that was given. */
  static Figures restore(Program source, Channels channels, Transit transit, Figures figures) {
    if (!channels.hasReplies()) {
      return figures;
    }
    Map<CallSite, Figures.Blocking> anywhere = new HashMap<>();
    figures
        .calls()
        .forEach((site, found) -> anywhere.merge(site.withoutFrom(), found, ChannelFigures::both));
    Map<CallSite, Rows.Statement> rows = new Rows(source).calls();
    Map<End, Double> rates = new HashMap<>();
    Map<End, Integer> outputs = new HashMap<>();
    Map<CallSite, Figures.Blocking> calls = new HashMap<>();
    rows.forEach(
        (site, statement) -> {
          End end = new End(site.server(), statement.target().entry());
          Figures.Blocking found = anywhere.get(site.withoutFrom());
          outputs.merge(end, 1, Integer::sum);
          if (found != null) {
            calls.put(site, found);
            channels.repliesTo(end).stream()
                .filter(reply -> reply.actor().equals(site.caller()))
                .forEach(reply -> rates.merge(reply, found.throughput(), Double::sum));
          }
        });
    rows.forEach(
        (site, statement) -> {
          End end = new End(site.server(), statement.target().entry());
          if (channels.isReply(end)) {
            double rate = rates.getOrDefault(end, 0.0) / outputs.getOrDefault(end, 1);
            Time link = channels.link(end);
            double way = transit.between(site.caller(), site.server());
            calls.put(
                site, new Figures.Blocking(rate, way, way + (link == null ? 0 : link.mean())));
          }
        });
    return new Figures(
        figures.tasks(),
        calls,
        figures.entries(),
        figures.processors(),
        figures.completionTime(),
        figures.simulation(),
        figures.diagnostics());
  }

  private static Figures.Blocking both(Figures.Blocking one, Figures.Blocking other) {
    double rate = one.throughput() + other.throughput();
    double share = rate > 0 ? one.throughput() / rate : 0.5;
    return new Figures.Blocking(
        rate,
        share * one.waiting() + (1 - share) * other.waiting(),
        share * one.service() + (1 - share) * other.service());
  }
}
