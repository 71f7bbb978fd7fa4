package rendez.extractor.ada.probe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/**
 * What the resolved program says about a piece of syntax. A statement goes by where it starts, and
 * stands for all the actions that start there, in every generic instance.
 */
final class Traits {
  private final Relevance relevance;
  private final Outline outline;
  private final Map<Span, List<Action>> byStart = new HashMap<>();
  private final Set<Span> calls = new HashSet<>();
  private final Map<Subprogram, Contents> bodies = new HashMap<>();
  private final Map<Span, Long> texts = new HashMap<>();
  private final IdentityHashMap<Action, Boolean> opened = new IdentityHashMap<>();

  Traits(Relevance relevance, Outline outline) {
    this.relevance = relevance;
    this.outline = outline;
    for (Action action : relevance.reached().actions()) {

      if (!(action instanceof Action.Elaborate || action instanceof Action.Activate)) {
        byStart.computeIfAbsent(action.span().start(), unused -> new ArrayList<>()).add(action);
      }
    }
    relevance.taskingCalls().keySet().forEach(span -> calls.add(span.start()));
  }

  Set<String> files() {
    return byStart.keySet().stream().map(Span::file).collect(Collectors.toSet());
  }

  boolean isReached(Span span) {
    return !actions(span).isEmpty();
  }

  boolean isKept(Span span) {
    return actions(span).stream().anyMatch(relevance::isKept);
  }

  /** Whether it names an entry or protected operation itself. */
  boolean isCall(Span span) {
    return calls.contains(span.start());
  }

  /** Whether probes will run inside it: it holds tasking, or a call within a protected object. */
  boolean isOpened(Span span) {
    return actions(span).stream()
        .anyMatch(action -> opened.computeIfAbsent(action, this::holdsProbes));
  }

  /** What it does itself, or with {@code whole} also the statements that it holds. */
  Contents contents(Span span, boolean whole) {
    Contents work = new Contents();
    for (Action action : actions(span)) {
      if (whole) {
        work.addWhole(List.of(action));
      } else {
        work.addOwn(action);
      }
    }
    return work;
  }

  /** Changes with the numbers of {@code work}, and with the plain subprograms that it leads to. */
  String digest(Span span, boolean whole) {
    Set<Long> parts = new HashSet<>();
    for (Action action : actions(span)) {
      Contents work =
          whole ? new Contents().addWhole(List.of(action)) : new Contents().addOwn(action);
      parts.add(work.numbers);
      for (Subprogram callee :
          reach(work, other -> !relevance.blocks(other) && !isGuarded(other))) {
        Code code = callee.code();
        if (code != null && !Partition.isPredefined(code.span())) {
          parts.add(texts.computeIfAbsent(code.span(), this::hash) + body(callee).numbers);
        }
      }
    }
    parts.remove(0L);
    return String.format(Locale.ROOT, "%016x", parts.stream().mapToLong(Contents::scramble).sum());
  }

  private long hash(Span code) {
    return Contents.scramble(outline.words(code).toLowerCase(Locale.ROOT).hashCode());
  }

  private boolean holdsProbes(Action action) {
    return relevance.blocks(action)
        || reach(new Contents().addWhole(List.of(action)), callee -> true).stream()
            .anyMatch(Traits::isGuarded);
  }

  private static boolean isGuarded(Subprogram subprogram) {
    return subprogram.owner() instanceof Type type
        && type.concurrent() != null
        && (subprogram.isEntry() || !type.concurrent().isTask());
  }

  private Set<Subprogram> reach(Contents work, Predicate<Subprogram> followed) {
    Set<Subprogram> found = new HashSet<>();
    Deque<Subprogram> open = new ArrayDeque<>(work.callees);
    while (!open.isEmpty()) {
      Subprogram next = open.remove();
      if (followed.test(next) && found.add(next)) {
        open.addAll(body(next).callees);
      }
    }
    return found;
  }

  private Contents body(Subprogram subprogram) {
    return bodies.computeIfAbsent(
        subprogram,
        unused -> {
          Code code = subprogram.code();
          return new Contents().addWhole(code == null ? List.of() : code.actions());
        });
  }

  private List<Action> actions(Span span) {
    return byStart.getOrDefault(span.start(), List.of());
  }
}
