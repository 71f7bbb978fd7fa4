package rendez.extractor.ada.relevance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Pin;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;

/** Indexes the calls that come from outside the source tree. */
final class LoadIndexer {
  private final Indexer indexer;
  private final Annotations annotations;
  private final List<Load> loads = new ArrayList<>();

  LoadIndexer(Indexer indexer, Annotations annotations) {
    this.indexer = indexer;
    this.annotations = annotations;
  }

  List<Load> all() {
    return loads;
  }

  /**
   * Indexes the calls from outside on {@code subject}, if it has a load or handles an interrupt.
   */
  void index(Subprogram subject, @Nullable Term target, boolean interrupt) {
    Span span = subject.span();
    List<Pin> stated = annotations.loads(span);
    if ((stated.isEmpty() && !interrupt)
        || loads.stream().anyMatch(load -> load.subject() == subject)) {
      return;
    }
    Origin origin = stated.isEmpty() ? Origin.ESTIMATE : Origin.ANNOTATION;
    Pin guess = new Pin(span, new Annotation.Rate(Estimates.INTERRUPT_RATE), null);
    for (Pin pin : stated.isEmpty() ? List.of(guess) : stated) {
      Action call = outsideCall(subject, target);
      indexer.root(List.of(call), span);
      loads.add(Load.of(subject, pin, call, origin, interrupt));
    }
  }

  /** A call from outside the source tree. It stands on line 0, so that it claims no annotation. */
  static Action outsideCall(Subprogram callee, @Nullable Term target) {
    Span start = callee.span().start();
    return new Action.Evaluate(
        Span.at(start.file(), 0, 0), ForeignCalls.withUnknownArguments(start, callee, target));
  }
}
