package rendez.extractor.ada.relevance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.solver.model.Span;

/** Finds the calls and writes in terms, and links each to the action that makes it. */
final class TermIndexer {
  private final Indexer indexer;
  private final Facts facts;
  private final Tracking tracking;
  private final Set<String> operationNames;
  private final List<OpenCall> openCalls = new ArrayList<>();
  private final Map<List<Object>, List<Term.AccessToSubprogram>> callbacks = new HashMap<>();
  private final Map<Span, String> taskingCalls = new TreeMap<>();
  private final Map<Span, String> unresolvedCalls = new TreeMap<>();

  /** A dispatching or indirect call, whose callees may grow as more of the program is reached. */
  private record OpenCall(Site site, Term term, Set<Subprogram> linked) {}

  TermIndexer(Indexer indexer, Facts facts, Tracking tracking, Set<String> operationNames) {
    this.indexer = indexer;
    this.facts = facts;
    this.tracking = tracking;
    this.operationNames = operationNames;
  }

  /** The statements that call an entry or protected operation, with the name of that. */
  Map<Span, String> taskingCalls() {
    return taskingCalls;
  }

  /** The statements that look like such a call, on an object whose type was not found. */
  Map<Span, String> unresolvedCalls() {
    return unresolvedCalls;
  }

  /** The subprograms that an access value of this profile may designate. */
  List<Term.AccessToSubprogram> callbacksLike(Subprogram profile) {
    return callbacks.computeIfAbsent(signature(profile), unused -> new ArrayList<>());
  }

  void scan(Term term, Site site) {
    for (Term part : term.parts()) {
      scan(part, site);
    }
    if (ForeignCalls.awaitsInput(term)) {
      site.markBlocking();
    }
    if (term instanceof Term.Call call && !Calls.direct(call).dispatching()) {
      call(site, term, Calls.direct(call));
    } else if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
      openCalls.add(new OpenCall(site, term, new HashSet<>()));
      // An argument may say which subprogram is meant.
      site.blocks()
          .then(
              () ->
                  term.parts().stream().filter(TermIndexer::selectsCallee).forEach(tracking::need));
    } else if (term instanceof Term.Foreign foreign) {
      foreign(foreign, site);
    } else if (term instanceof Term.Allocation allocation) {
      indexer.creations().index(site, allocation.subject());
    } else if (term instanceof Term.AccessToSubprogram access) {
      callbacksLike(access.profile()).add(access);
      Calls.candidates(access.call()).forEach(call -> indexer.unit(call.callee()));
    } else if (term instanceof Term.AccessTo access) {
      escape(access.object());
    } else if (term instanceof Term.Sequence sequence) {
      indexer.index(sequence.actions(), site);
    } else if (term instanceof Term.Intrinsic intrinsic
        && intrinsic.service() == Term.Service.HALT) {
      site.keepForAll();
    }
  }

  /** Links the callees found since last time, and tells whether there were any. */
  boolean linkOpenCalls() {
    boolean grown = false;
    for (OpenCall open : List.copyOf(openCalls)) {
      for (Term.Call call : candidates(open.term())) {
        if (open.linked().add(call.callee())) {
          call(open.site(), open.term(), call);
          grown = true;
        }
      }
    }
    return grown;
  }

  /** Makes {@code site} do whatever {@code callee} does for all its callers. */
  void link(Site site, Unit callee) {
    callee.affectsAll.then(site::keepForAll);
    callee.blocks.implies(site.blocks());
  }

  /** Keeps {@code site} once the model follows {@code target}, and then runs {@code alsoNeeded}. */
  void write(Site site, Term target, Runnable alsoNeeded) {
    Datum whole = tracking.recordWrite(target);
    tracking
        .contentsOf(target)
        .then(
            () -> {
              keepAsWrite(site, whole);
              tracking.need(target);
              alsoNeeded.run();
            });
  }

  /** A requeue hands its parameters on by position, so both entries must follow the same ones. */
  void shareParameters(Term.Call requeue) {
    Term.Call call = Calls.direct(requeue);
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i) instanceof Term.Named named) {
        tracking.of(named.datum()).implies(tracking.of(call.callee().parameters().get(i)));
      }
    }
  }

  private static boolean selectsCallee(Term part) {
    return part.type().isClassWide() || part.type().isAccess();
  }

  private List<Term.Call> candidates(Term term) {
    if (!(term instanceof Term.IndirectCall indirect)) {
      return Calls.candidates((Term.Call) term);
    }
    return callbacksLike(indirect.call().callee()).stream()
        .map(access -> Calls.forward(indirect.call(), access.profile(), access.call()))
        .flatMap(call -> Calls.candidates(call).stream())
        .toList();
  }

  private void call(Site site, Term written, Term.Call call) {
    Subprogram callee = call.callee();
    Term target = Calls.targetOf(call);
    Unit unit = indexer.unit(callee);
    if (target == null) {
      link(site, unit);
    } else {
      site.markBlocking();
      site.unit().callsServer.establish();
      tracking.need(target);
      tracking.need(call.member());
      if (!Partition.isPredefined(call.span())) {
        taskingCalls.put(call.span(), callee.simpleName());
      }
    }
    if (Partition.isPredefined(callee.span())) {
      unit.callsServer.implies(site.unit().callsServer);
      if (!Partition.isPredefined(call.span())) {
        unit.callsServer.then(() -> taskingCalls.put(call.span(), callee.simpleName()));
      }
    }
    if (callee.result() != null) {
      tracking.resultOf(written).implies(tracking.of(callee.result()));
      tracking.resultOf(written).implies(site.kept());
    }
    if (written instanceof Term.IndirectCall indirect) {
      site.kept().then(() -> tracking.need(indirect.pointer()));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      argument(
          site,
          unit,
          callee.parameters().get(i),
          call.arguments().get(i),
          callee.isDefined() || target != null);
    }
  }

  private void argument(Site site, Unit callee, Datum formal, Term actual, boolean known) {
    tracking.of(formal).then(() -> site.kept().then(() -> tracking.need(actual)));
    if (formal.role() != Datum.Role.OUT_PARAMETER) {
      return;
    }
    if (!known) {
      write(site, actual, () -> {});
      return;
    }
    Datum whole = tracking.recordWrite(actual);
    if (Shapes.hasRecordElements(actual.type())) {
      callee.affectsArguments.then(() -> keepAsWrite(site, whole));
    } else {
      tracking.contentsOf(actual).implies(tracking.of(formal));
      tracking.contentsOf(actual).then(() -> keepAsWrite(site, whole));
    }
  }

  /** Keeps a write, and the calls that lead to it unless they cannot see {@code whole}. */
  private static void keepAsWrite(Site site, @Nullable Datum whole) {
    site.kept().establish();
    if (whole == null || whole.owner() == null || whole.owner() != site.unit().entity) {
      site.unit().affectsAll.establish();
    } else if (whole.role() == Datum.Role.OUT_PARAMETER) {
      site.unit().affectsArguments.establish();
    }
  }

  private void foreign(Term.Foreign call, Site site) {
    ForeignCalls.written(call).forEach(variable -> write(site, variable, () -> {}));
    for (Term part : call.parts()) {
      if (part instanceof Term.AccessToSubprogram access) {
        Calls.candidates(ForeignCalls.callback(access))
            .forEach(callback -> call(site, access, callback));
      }
    }
    if (call.unresolved()) {
      // Later, since an instance that declares the operation may not have been resolved yet.
      facts.soon(
          () -> {
            if (operationNames.contains(call.key())) {
              unresolvedCalls.put(site.span(), call.name());
            }
          });
    }
  }

  /** Once its access is taken, an object may be read and written as any of its type. */
  private void escape(Term object) {
    tracking.recordWrite(object);
    if (!Shapes.hasRecordElements(object.type())) {
      tracking.contentsOf(object).implies(tracking.designated(object.type()));
    }
  }

  private static List<Object> signature(Subprogram profile) {
    return Stream.concat(
            profile.parameters().stream().map(Datum::type), Stream.of(profile.resultType()))
        .<Object>map(
            type -> type.form() instanceof Form.Foreign || type.name().isEmpty() ? "" : type.base())
        .toList();
  }
}
