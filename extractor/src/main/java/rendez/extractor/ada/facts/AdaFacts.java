package rendez.extractor.ada.facts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Reached;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.timing.Suppression;
import rendez.solver.model.Actor;
import rendez.solver.model.Span;

/** Works each fact out only when it is asked for, since few ever are. */
public final class AdaFacts implements SourceFacts {
  private final Reached reached;

  private final List<Suppression> suppressions;
  private @Nullable Usage usage;
  private @Nullable Map<Span, List<Action.Accept>> accepts;
  private @Nullable Map<String, Set<Subprogram>> called;

  public AdaFacts(Reached reached, List<Suppression> suppressions) {
    this.reached = reached;
    this.suppressions = suppressions;
  }

  @Override
  public List<Statement> acceptBody(Span accept) {
    if (accepts == null) {
      accepts =
          reached.kept().stream()
              .filter(Action.Accept.class::isInstance)
              .map(Action.Accept.class::cast)
              .collect(Collectors.groupingBy(Action.Accept::span));
    }
    // Each instance of a generic has its own, and the most careful answer holds for all.
    return accepts.getOrDefault(accept, List.of()).stream()
        .map(action -> new AcceptBody(action, usage()).statements())
        .min(Comparator.comparingLong(body -> body.stream().filter(Statement::deferrable).count()))
        .orElse(List.of());
  }

  @Override
  public List<Size> sizes(Actor server, String entry) {
    return declarations(server, entry)
        .flatMap(declared -> new Sizes(server, declared, reached.kept()).find().stream())
        .distinct()
        .sorted(Comparator.comparing(Size::span).thenComparing(Size::name))
        .toList();
  }

  @Override
  public boolean givesData(Actor server, String entry) {
    return declarations(server, entry)
        .flatMap(declared -> declared.parameters().stream())
        .anyMatch(parameter -> parameter.role() == Datum.Role.OUT_PARAMETER);
  }

  @Override
  public boolean isPredefined(Actor server) {
    return operations(server).anyMatch(declared -> Partition.isPredefined(declared.span()));
  }

  @Override
  public List<Suppression> suppressions() {
    return suppressions;
  }

  private Stream<Subprogram> declarations(Actor server, String entry) {
    return operations(server).filter(declared -> declared.simpleName().equalsIgnoreCase(entry));
  }

  /** The entries and protected procedures of a server that some statement calls. */
  private Stream<Subprogram> operations(Actor server) {
    if (called == null) {
      called = new HashMap<>();
      for (Action action : reached.kept()) {
        for (Term term : action.terms()) {
          for (Term.Call call :
              term instanceof Term.Call named ? Calls.candidates(named) : List.<Term.Call>of()) {
            if (call.callee().owner() instanceof Type owner) {
              called.computeIfAbsent(owner.name(), unused -> new HashSet<>()).add(call.callee());
            }
          }
        }
      }
    }
    return called.getOrDefault(server.type(), Set.of()).stream();
  }

  private Usage usage() {
    if (usage == null) {
      usage = new Usage(reached);
    }
    return usage;
  }
}
