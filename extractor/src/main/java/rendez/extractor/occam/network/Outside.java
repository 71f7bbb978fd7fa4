package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Pin;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Makes the rows at the far ends of the top PROC's channels: senders and sinks. */
final class Outside {
  private final Sketch sketch;
  private final Annotations annotations;

  private Outside(Sketch sketch, Annotations annotations) {
    this.sketch = sketch;
    this.annotations = annotations;
  }

  static void connect(Sketch sketch, Annotations annotations) {
    Outside outside = new Outside(sketch, annotations);
    Set<Integer> read = sketch.channelsOf(use -> use.kind.receives());
    Set<Integer> written = sketch.channelsOf(use -> use.kind == Use.Kind.OUTPUT);
    outside.openEnds(read, written).forEach(outside::senders);
    outside.openEnds(written, read).forEach(outside::sink);
  }

  private Map<Channels.Group, List<Integer>> openEnds(Set<Integer> used, Set<Integer> closed) {
    return used.stream()
        .filter(channel -> !closed.contains(channel))
        .filter(sketch.channels()::mayLeadOutside)
        .collect(
            Collectors.groupingBy(
                sketch.channels()::group, LinkedHashMap::new, Collectors.toList()));
  }

  private void senders(Channels.Group group, List<Integer> channels) {
    Span span = group.span();
    Row row = row("Senders on " + group.name(), span);
    Annotation stated = load(group, channels);
    Time think;
    if (stated instanceof Annotation.Clients clients) {
      row.count(new Actor.Instances(clients.count(), Origin.ANNOTATION, false));
      think = new Time(clients.think(), Origin.ANNOTATION);
    } else {
      double rate =
          stated instanceof Annotation.Rate given ? given.perSecond() : 1 / Estimates.INPUT.mean();
      row.count(new Actor.Instances(Estimates.OPEN_CALLERS, Origin.SOURCE, true));
      think =
          new Time(
              new Distribution.Exponential(Estimates.OPEN_CALLERS / rate),
              stated == null ? Origin.ESTIMATE : Origin.ANNOTATION);
      if (stated == null) {
        sketch.report(
            ExtractionProblem.ASSUMED_RATE,
            span,
            "How often something is sent on '"
                + group.name()
                + "' from outside is not known, so it is taken as "
                + Math.round(rate)
                + " times a second. Add '-- rendez: rate N/s'.");
      }
    }
    int low = channels.get(0);
    int high = channels.get(channels.size() - 1);
    Expr channel =
        low == high
            ? Fold.number(low)
            : new Expr.Pick(Fold.number(low), Fold.number(high), Origin.SOURCE);
    Step send = sketch.use(Use.Kind.OUTPUT, span, Reach.of(row), channel).call();
    row.define(
        List.of(
            new Step.Loop(span, null, List.of(new Step.Sleep(span, new Pause.For(think)), send))));
  }

  /** The load that is stated on the parameter, or else on an input from it. */
  private @Nullable Annotation load(Channels.Group group, List<Integer> channels) {
    Stream<Span> inputs =
        sketch.uses.values().stream()
            .filter(use -> use.kind.receives())
            .filter(
                use ->
                    use.allNumbers().map(sketch.channels()::identity).anyMatch(channels::contains))
            .map(use -> use.span);
    return Stream.concat(Stream.of(group.span()), inputs)
        .flatMap(span -> annotations.loads(span).stream())
        .map(Pin::value)
        .findFirst()
        .orElse(null);
  }

  private void sink(Channels.Group group, List<Integer> channels) {
    Span span = group.span();
    Row row = row("Receiver of " + group.name(), span);
    List<Alternative> alternatives = new ArrayList<>();
    for (int channel : channels) {
      Use use = sketch.use(Use.Kind.INPUT, span, Reach.of(row), Fold.number(channel));
      alternatives.add(new Alternative.Accepting(Expr.TRUE, use.accept(List.of()), List.of()));
    }
    alternatives.add(new Alternative.Terminate(Expr.TRUE));
    row.define(
        List.of(new Step.Loop(span, null, List.of(StepShapes.alt(span, alternatives, false)))));
  }

  private Row row(String name, Span span) {
    return sketch.add(new Row(sketch.memory(), new Row.Title(name, name, span), Row.Start.OUTSIDE));
  }
}
