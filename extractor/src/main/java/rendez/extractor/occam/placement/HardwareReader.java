package rendez.extractor.occam.placement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Carries out the NETWORK and MAPPING sections of a configuration. */
final class HardwareReader {
  private static final int MOST_ROUNDS = 200_000;

  private final Hardware hardware = new Hardware();
  private final Consumer<Diagnostic> problems;
  private int rounds;

  private HardwareReader(Consumer<Diagnostic> problems) {
    this.problems = problems;
  }

  static Hardware read(
      List<Specification> top, Definitions outermost, Consumer<Diagnostic> problems) {
    HardwareReader reader = new HardwareReader(problems);
    reader.declare(top, outermost);
    return reader.hardware;
  }

  private Definitions declare(List<Specification> specifications, Definitions outer) {
    Definitions scope = outer;
    for (Specification one : specifications) {
      if (one instanceof Specification.Section section
          && section.part() != Specification.Part.CONFIG) {
        run(section.body(), scope);
      }
      scope = scope.with(one);
    }
    return scope;
  }

  private void run(Construct process, Definitions scope) {
    if (process instanceof Construct.Scoped scoped) {
      run(scoped.body(), declare(scoped.specifications(), scope));
    } else if (process instanceof Construct.Seq seq) {
      rounds(seq.replicator(), scope)
          .forEach(round -> seq.components().forEach(part -> run(part, round)));
    } else if (process instanceof Construct.If choice) {
      choose(choice, scope);
    } else if (process instanceof Construct.Connect connect) {
      if (owner(connect.from()) != null && owner(connect.to()) != null) {
        hardware.connect(
            name(requireNonNull(owner(connect.from())), scope),
            name(requireNonNull(owner(connect.to())), scope));
      }
    } else if (process instanceof Construct.MapOnto map) {
      String onto = name(map.physical(), scope);
      boolean high = scope.value(map.priority()) == 0;
      map.logical().forEach(logical -> hardware.map(name(logical, scope), onto, high));
    } else if (!(process instanceof Construct.SetAttributes || process instanceof Construct.Skip)) {
      unclear(process.span());
    }
  }

  /** Runs the first choice that holds, and tells whether there was one. */
  private boolean choose(Construct.If conditional, Definitions outer) {
    for (Definitions round : rounds(conditional.replicator(), outer)) {
      for (Construct.Choice choice : conditional.choices()) {
        Definitions scope = declare(choice.specifications(), round);
        if (choice.condition() == null) {
          if (choose((Construct.If) choice.body(), scope)) {
            return true;
          }
        } else if (constant(choice.condition(), scope) != 0) {
          run(choice.body(), scope);
          return true;
        }
      }
    }
    return false;
  }

  private List<Definitions> rounds(@Nullable Replicator replicator, Definitions scope) {
    if (replicator == null) {
      return List.of(scope);
    }
    long start = constant(replicator.start(), scope);
    long count = constant(replicator.count(), scope);
    long step = replicator.step() == null ? 1 : constant(replicator.step(), scope);
    if (count > MOST_ROUNDS - rounds) {
      unclear(replicator.span());
      return List.of();
    }
    rounds += (int) Math.max(0, count);
    return LongStream.range(0, count)
        .mapToObj(
            i ->
                scope.with(
                    replicator.name(), null, new Term.Whole(replicator.span(), start + i * step)))
        .toList();
  }

  /** The node of {@code node[link][n]}; null for the host or an edge. */
  private static @Nullable Term owner(Term end) {
    return end instanceof Term.Subscript link
            && link.base() instanceof Term.Subscript links
            && links.index() instanceof Term.Name word
            && word.text().equals("link")
        ? links.base()
        : null;
  }

  /** As a {@code PROCESSOR} names it, with constants and abbreviations worked out. */
  private String name(Term node, Definitions scope) {
    if (node instanceof Term.Subscript subscript) {
      return name(subscript.base(), scope) + "[" + constant(subscript.index(), scope) + "]";
    } else if (node instanceof Term.Name name) {
      Definitions.Meaning meaning = scope.find(name.text());
      return meaning == null || meaning.value() == null
          ? name.text()
          : name(meaning.value(), meaning.scope());
    }
    unclear(node.span());
    return "";
  }

  private long constant(Term term, Definitions scope) {
    double value = scope.value(term);
    if (Double.isNaN(value)) {
      unclear(term.span());
    }
    return (long) value;
  }

  private void unclear(Span span) {
    problems.accept(
        PlacementDiagnostic.UNCLEAR_HARDWARE.at(
            span, "This could not be worked out, so links or mappings may be missing or wrong."));
  }
}
