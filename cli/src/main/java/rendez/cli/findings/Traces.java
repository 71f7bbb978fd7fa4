package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Operation;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** Splits each predicted delay in the proportions that a watched run showed. */
final class Traces {
  /** Parts below this share are put together. */
  private static final double SMALL = 0.005;

  private static final int MOST_PARTS = 8;

  private record Label(String what, @Nullable Span span) {}

  private final Model model;
  private final Observation seen;
  private final TraceInputs inputs;
  private final Map<CallSite, LinkFigures.Toll> tolls;

  private Traces(Model model, Observation seen) {
    this.model = model;
    this.seen = seen;
    this.inputs = new TraceInputs(model);
    this.tolls = LinkLoad.tolls(model.prediction().links());
  }

  static Map<CallSite, Trace> of(Model model, Observation seen) {
    Traces traces = new Traces(model, seen);
    Map<CallSite, Trace> all = new LinkedHashMap<>();
    for (Prediction.Call call : model.prediction().calls()) {
      if (call.blocking() != null) {
        all.put(call.site(), traces.trace(call.site(), call.blocking()));
      }
    }
    return all;
  }

  private Trace trace(CallSite site, Figures.Blocking blocking) {
    List<Share> shares =
        seen.of(site).stream().filter(s -> s.cause() != Observation.Cause.ON_LINK).toList();
    List<Share> waits = shares.stream().filter(s -> s.cause().isWait()).toList();
    List<Share> services = shares.stream().filter(s -> !s.cause().isWait()).toList();
    LinkFigures.Toll toll = tolls.get(site);
    if (toll == null) {
      return new Trace(
          parts(site, waits, blocking.waiting()),
          parts(site, services, blocking.service()),
          inputs.of(site, shares));
    }
    LinkTrace links = new LinkTrace(model.prediction().links(), site);
    return new Trace(
        links.parts(
            "request", toll.request(), blocking.waiting(), rest -> parts(site, waits, rest)),
        links.parts("reply", toll.reply(), blocking.service(), rest -> parts(site, services, rest)),
        Stream.concat(links.inputs(), inputs.of(site, shares).stream()).toList());
  }

  private List<Trace.Part> parts(CallSite site, List<Share> shares, double total) {
    if (total <= 0) {
      return List.of();
    } else if (shares.isEmpty()) {
      return List.of(new Trace.Part("not traced: too rare, or too late in the run", null, total));
    }
    Map<Label, Double> sums = Model.sums(shares, share -> label(site, share));
    double scale = total / sums.values().stream().mapToDouble(Double::doubleValue).sum();
    List<Trace.Part> parts = new ArrayList<>();
    double rest = 0;
    for (Map.Entry<Label, Double> sum : sums.entrySet()) {
      double seconds = scale * sum.getValue();
      if (seconds >= SMALL * total && parts.size() < MOST_PARTS) {
        parts.add(new Trace.Part(sum.getKey().what(), sum.getKey().span(), seconds));
      } else {
        rest += seconds;
      }
    }
    if (rest > 0) {
      parts.add(new Trace.Part("smaller parts", null, rest));
    }
    parts.sort(Comparator.comparingDouble(part -> -part.seconds()));
    return parts;
  }

  private Label label(CallSite site, Share share) {
    CallSite rival = share.rival();
    Span at = rival == null ? null : rival.span();
    return switch (share.cause()) {
      case BEHIND ->
          new Label("behind " + (rival == null ? "calls from outside" : Words.call(rival)), at);
      case CLOSED ->
          rival == null
              ? closed(site)
              : new Label("queued behind " + Words.call(rival) + shut(site), at);
      case PROXY ->
          new Label(
              "running the entry body for " + (rival == null ? "others" : Words.call(rival)), at);
      case ELSEWHERE -> {
        Label doing = doing(share);
        String where =
            model.isProcess(site.server())
                ? " is not at its input, "
                : " is outside a rendezvous, ";
        yield new Label(site.server() + where + doing.what(), doing.span());
      }
      case SERVED, ON_LINK -> doing(share);
    };
  }

  private String shut(CallSite site) {
    return model.isProcess(site.server())
        ? " while the channel is not read"
        : " while the entry is closed";
  }

  private Label closed(CallSite site) {
    Operation operation = model.operation(site);
    String refusing = model.isProcess(site.server()) ? " is not reading " : " is not accepting ";
    return operation == null || operation.barrier() == null
        ? new Label(site.server() + refusing + site.entry(), model.actor(site.server()).span())
        : new Label(
            "the barrier of " + site.qualifiedEntry() + " is closed", operation.barrier().span());
  }

  private Label doing(Share share) {
    Step step = share.step();
    if (share.nested() != null) {
      String how =
          model.isRequeue(share.nested())
              ? "requeued to "
              : model.isProcess(share.nested().caller()) ? "sending on " : "calling ";
      return new Label(how + share.nested().qualifiedEntry(), share.nested().span());
    } else if (Observation.isCrossing(step)) {
      return new Label("receiving over a link", requireNonNull(step).span());
    } else if (share.starved()) {
      return new Label("waiting for a processor", null);
    }
    return step == null
        ? new Label(
            model.hasProcesses() ? "waiting for another process" : "waiting for another task", null)
        : new Label(step instanceof Step.Sleep ? "sleeping" : "computing", step.span());
  }
}
