package rendez.cli.findings;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import rendez.solver.model.Prediction;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** A delay or entry call in an accept body, during which other callers queue for an idle server. */
final class BlockingInRendezvous {

  private BlockingInRendezvous() {}

  static Optional<Finding> find(Evidence evidence, Rendezvous rendezvous) {
    Model model = evidence.model();
    String server = rendezvous.server().name();
    List<Prediction.Call> calls = model.callsTo(server);
    ToDoubleFunction<Step> lost =
        step ->
            evidence.timeLost(
                calls,
                share ->
                    share.cause() == Observation.Cause.BEHIND
                        && step.span().equals(Rendezvous.place(share)));
    return Evidence.heaviest(
            model.steps(rendezvous.accept().body()).stream().filter(evidence::mayBlock),
            lost,
            Model.NOTICEABLE)
        .findFirst()
        .map(
            step ->
                FindingKind.BLOCKING_IN_RENDEZVOUS.found(
                    step.span(),
                    rendezvous.name(),
                    ("%s %s inside the %s %s, and serves nobody meanwhile. Other callers queue"
                            + " behind that for up to %s of their time.")
                        .formatted(
                            server,
                            Words.blocking(step),
                            model.isProcess(server) ? "extended input on" : "rendezvous",
                            rendezvous.name(),
                            Words.percent(lost.applyAsDouble(step))),
                    List.of(rendezvous.accept().span()),
                    null));
  }

  /** Whether the server is asleep or in a call to another task, and not computing. */
  static boolean blocks(Share share) {
    return share.nested() == null
        ? share.step() instanceof Step.Sleep
        : !share.nested().caller().equals(share.worker());
  }
}
