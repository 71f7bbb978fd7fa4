package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.simulate.SimulationDiagnostic;

/** A select statement that does not wait, in a loop that has nothing else to do. */
final class PollingSelects {
  private final Evidence evidence;
  private final Model model;
  private final Set<Span> spinning;
  private final Map<Span, Optional<Finding>> found = new LinkedHashMap<>();

  private PollingSelects(Evidence evidence) {
    this.evidence = evidence;
    this.model = evidence.model();
    this.spinning =
        model.diagnostics(SimulationDiagnostic.POLLING.id()).stream()
            .map(Diagnostic::span)
            .collect(Collectors.toSet());
  }

  static List<Finding> find(Evidence evidence) {
    PollingSelects search = new PollingSelects(evidence);
    for (Actor actor : evidence.model().program().actors()) {
      for (Step step : evidence.model().steps(actor)) {
        if (step instanceof Step.Loop loop && loop.count() == null) {
          search.inspect(actor, loop, loop.body());
        }
      }
    }
    return search.found.values().stream().flatMap(Optional::stream).toList();
  }

  private void inspect(Actor task, Step.Loop loop, List<Step> body) {
    for (Step step : body) {
      List<Step> instead = instead(step);
      if (instead != null && !found.containsKey(step.span())) {
        found.put(step.span(), finding(task, loop, step, instead));
      } else if (step instanceof Step.Block || step instanceof Step.Branch) {
        inspect(task, loop, Steps.children(step));
      }
    }
  }

  /** What runs when nobody is ready; null unless the step is a select that does not wait. */
  private static @Nullable List<Step> instead(Step step) {
    if (step instanceof Step.Call call) {
      Step.Patience patience = call.patience();
      return patience != null && patience.limit() == null ? patience.gaveUp() : null;
    }
    return step instanceof Step.Select select
        ? select.alternatives().stream()
            .filter(Alternative.Otherwise.class::isInstance)
            .map(Alternative::after)
            .findFirst()
            .orElse(null)
        : null;
  }

  private Optional<Finding> finding(Actor task, Step.Loop loop, Step select, List<Step> instead) {
    List<Step> rest = new ArrayList<>(model.steps(loop.body()));
    Set<Step> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    taken.addAll(model.steps(List.of(select)));
    rest.removeIf(taken::contains);
    List<Step> otherwise = model.steps(instead);
    rest.addAll(otherwise);
    boolean spins = spinning.contains(loop.span());
    // A conditional call whose task goes on to other things is meant to be skipped.
    boolean retries =
        !(select instanceof Step.Call call)
            || (mostlyRefused(call)
                && (model.steps(requireNonNull(call.patience()).served()).stream()
                        .anyMatch(Step.Leave.class::isInstance)
                    || otherwise.stream().anyMatch(Step.Sleep.class::isInstance)));
    boolean idle = rest.stream().allMatch(PollingSelects::isIdle);
    if (!spins && !(idle && retries)) {
      return Optional.empty();
    }
    Optional<Trial> trial =
        idle
            ? evidence
                .trials()
                .of(Edits.at(model.program(), select.span(), PollingSelects::waiting))
            : Optional.empty();
    if (!spins
        && !(select instanceof Step.Call)
        && trial.filter(one -> one.helps(site -> site.server().equals(task.name()), 0)).isEmpty()) {
      return Optional.empty();
    }
    boolean alt = model.isProcess(task.name());
    String change =
        select instanceof Step.Call
            ? "Make it a plain entry call, which waits."
            : "Remove the %s, so that it waits.".formatted(alt ? "SKIP guard" : "else part");
    return Optional.of(
        FindingKind.POLLING_SELECT.found(
            select.span(),
            task.name(),
            task.name()
                + (alt ? " tries this ALT" : " tries this select statement")
                + " again and again instead of waiting"
                + (spins ? ", and keeps a processor busy doing so." : ", and so answers late."),
            List.of(loop.span()),
            trial.map(one -> one.remedy(change)).orElse(null)));
  }

  private boolean mostlyRefused(Step.Call call) {
    return model.callsTo(call.target().actor()).stream()
        .anyMatch(
            one -> call.span().equals(one.site().span()) && Model.figures(one).gaveUp() > 0.5);
  }

  /** Whether a step is no work of its own. A period shows that the task has a schedule to keep. */
  private static boolean isIdle(Step step) {
    if (step instanceof Step.Compute compute) {
      return compute.time().origin() == Origin.ESTIMATE && compute.time().mean() < 1e-6;
    } else if (step instanceof Step.Sleep sleep) {
      return !(sleep.pause() instanceof Pause.Until);
    }
    return step instanceof Step.Block
        || step instanceof Step.Branch
        || step instanceof Step.Leave
        || step instanceof Step.Assign;
  }

  private static List<Step> waiting(Step step) {
    if (step instanceof Step.Call call && call.patience() != null) {
      Step plain = Step.Call.plain(call.span(), call.target(), call.arguments(), call.results());
      return Stream.concat(Stream.of(plain), call.patience().served().stream()).toList();
    }
    return List.of(
        step instanceof Step.Select select
            ? select.withAlternatives(
                select.alternatives().stream()
                    .filter(one -> !(one instanceof Alternative.Otherwise))
                    .toList())
            : step);
  }
}
