package rendez.extractor.occam.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rendez.extractor.occam.placement.Routes.Route;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/**
 * Gives each output between transputers the time that its message takes to cross. Every output is
 * in its sender's own body, since occam's calls are taken in line.
 */
final class Links extends Rewriter {
  private final Routes routes;
  private final Map<Span, MessageSize> sizes;
  private final Time perByte;
  private final Consumer<Diagnostic> problems;

  private String sender = "";
  private boolean crossed;

  Links(Routes routes, Map<Span, MessageSize> sizes, Time perByte, Consumer<Diagnostic> problems) {
    this.routes = routes;
    this.sizes = sizes;
    this.perByte = perByte;
    this.problems = problems;
  }

  /** Whether any output has crossed a link. */
  boolean crossed() {
    return crossed;
  }

  @Override
  protected Actor actor(Actor actor) {
    sender = actor.name();
    return super.actor(actor);
  }

  @Override
  protected List<Step> step(Step step) {
    if (!(step instanceof Step.Call call)) {
      return List.of(step);
    }
    Route route = routes.of(sender, call);
    List<Integer> possible = route.possible();
    List<Step> farthest = crossing(call, possible.get(possible.size() - 1));
    List<Step.Arm> nearer = new ArrayList<>();
    for (int hops : possible.subList(0, possible.size() - 1)) {
      Expr is = Fold.binary(Operator.EQUAL, route.hops(), Fold.number(hops));
      nearer.add(new Step.Arm(call.span(), Fold.fallback(is, Expr.FALSE), crossing(call, hops)));
    }
    return nearer.isEmpty() ? farthest : List.of(new Step.Branch(call.span(), nearer, farthest));
  }

  private List<Step> crossing(Step.Call call, int hops) {
    if (hops == 0) {
      return List.of(call);
    }
    crossed = true;
    MessageSize size = sizes.getOrDefault(call.span(), MessageSize.UNKNOWN);
    if (!size.exact()) {
      problems.accept(
          PlacementDiagnostic.ASSUMED_MESSAGE_SIZE.at(
              call.span(),
              "The size of this message is not known, so it is taken as "
                  + size.bytes()
                  + " bytes on the link."));
    }
    double seconds = perByte.mean() * size.bytes() * hops;
    return List.of(
        call.withLink(Time.constant(seconds, size.exact() ? perByte.origin() : Origin.ESTIMATE)));
  }
}
