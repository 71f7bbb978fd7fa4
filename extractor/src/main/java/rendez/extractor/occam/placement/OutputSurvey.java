package rendez.extractor.occam.placement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Specification;
import rendez.solver.model.Span;

/** Walks a file for the size of each output. */
final class OutputSurvey {
  private final Map<Span, MessageSize> sizes;

  private OutputSurvey(Map<Span, MessageSize> sizes) {
    this.sizes = sizes;
  }

  static Map<Span, MessageSize> of(Stream<OccamFile> files, Definitions outermost) {
    OutputSurvey survey = new OutputSurvey(new HashMap<>());
    files.forEach(
        file -> {
          Definitions scope = survey.declare(file.specifications(), outermost);
          file.processes().forEach(process -> survey.walk(process, scope));
        });
    return survey.sizes;
  }

  private Definitions declare(List<Specification> specifications, Definitions outer) {
    Definitions scope = outer;
    for (Specification one : specifications) {
      if (one instanceof Specification.Procedure procedure) {
        Definitions inside = scope;
        for (Formal formal : procedure.formals()) {
          inside = inside.with(formal.name(), formal.type(), null);
        }
        walk(procedure.body(), inside);
      } else if (one instanceof Specification.Section section) {
        walk(section.body(), scope);
      }
      scope = scope.with(one);
    }
    return scope;
  }

  private void walk(@Nullable Construct process, Definitions scope) {
    if (process instanceof Construct.Output output) {
      // An included fragment is met twice, and only its includer may know its protocols.
      sizes.merge(
          output.span(), MessageSizes.of(output, scope), (old, now) -> old.exact() ? old : now);
    } else if (process instanceof Construct.Scoped scoped) {
      walk(scoped.body(), declare(scoped.specifications(), scope));
    } else if (process instanceof Construct.Seq seq) {
      seq.components().forEach(part -> walk(part, under(seq.replicator(), scope)));
    } else if (process instanceof Construct.Par par) {
      par.components().forEach(part -> walk(part, under(par.replicator(), scope)));
    } else if (process instanceof Construct.If choice) {
      Definitions inside = under(choice.replicator(), scope);
      choice.choices().forEach(arm -> walk(arm.body(), declare(arm.specifications(), inside)));
    } else if (process instanceof Construct.Case choice) {
      choice.options().forEach(arm -> walk(arm.body(), declare(arm.specifications(), scope)));
    } else if (process instanceof Construct.Alt alt) {
      for (Construct.Alternative arm : alt.alternatives()) {
        walk(
            declare(arm.specifications(), under(alt.replicator(), scope)), arm.guard(), arm.body());
      }
    } else if (process instanceof Construct.CaseInput input) {
      input
          .variants()
          .forEach(arm -> walk(declare(arm.specifications(), scope), arm.during(), arm.body()));
    } else if (process instanceof Construct.Input input) {
      walk(scope, input.during(), input.after());
    } else if (process instanceof Construct.While loop) {
      walk(loop.body(), scope);
    } else if (process instanceof Construct.Claim claim) {
      walk(claim.body(), scope);
    } else if (process instanceof Construct.Forking forking) {
      walk(forking.body(), scope);
    } else if (process instanceof Construct.Resign resign) {
      walk(resign.body(), scope);
    } else if (process instanceof Construct.Processor processor) {
      walk(processor.body(), scope);
    }
  }

  private void walk(Definitions scope, @Nullable Construct first, @Nullable Construct second) {
    walk(first, scope);
    walk(second, scope);
  }

  private static Definitions under(@Nullable Replicator replicator, Definitions scope) {
    return replicator == null ? scope : scope.with(replicator.name(), null, null);
  }
}
