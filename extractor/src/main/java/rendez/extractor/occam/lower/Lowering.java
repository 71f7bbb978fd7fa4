package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rendez.extractor.occam.network.Channels;
import rendez.extractor.occam.network.PlainWork;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Store;
import rendez.extractor.occam.value.Value;
import rendez.extractor.source.InputLimits;
import rendez.extractor.stated.Constants;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** Walks a program from its top. */
public final class Lowering {
  private Lowering() {}

  /** Fills the sketch, and gives the output statements that some process reaches. */
  public static Set<Span> lower(
      OccamSources sources,
      Top top,
      Sketch sketch,
      Annotations annotations,
      Constants constants,
      InputLimits limits) {
    Job job = new Job(sketch, annotations, constants, new Libraries(sources), limits);
    Row root =
        sketch.add(
            new Row(
                sketch.memory(),
                new Row.Title(top.name(), top.name(), top.span()),
                Row.Start.TOGETHER));
    Cursor start = new Cursor(job, Scope.EMPTY, Reach.of(root), new ArrayList<>());
    start.procedure = top.name();
    List<Specification> before =
        top.file().specifications().stream()
            .takeWhile(one -> top.start() == null || !one.span().equals(top.span()))
            .toList();
    Cursor at = Declarations.declare(start, before);
    if (top.start() instanceof Specification.Procedure procedure) {
      List<Value> actuals =
          procedure.formals().stream().map(formal -> outside(at, procedure, formal)).toList();
      Calls.run(at, new Meaning.Definition(procedure, at.scope, ""), procedure, actuals);
    } else if (top.start() instanceof Specification.Section configuration) {
      at.lower(configuration.body());
    } else {
      top.file().processes().forEach(at::lower);
    }
    root.define(start.out);
    sketch.rows().forEach(row -> row.define(PlainWork.sumComputations(row.body())));
    return job.outputs;
  }

  /** What the outside world gives for a parameter of the top PROC. */
  private static Value outside(Cursor at, Specification.Procedure procedure, Formal formal) {
    Sort sort = Sorts.of(at, formal.type(), formal.direction());
    if (sort instanceof Sort.Array array
        && sort.connects()
        && array.length() instanceof Expr.Unknown) {
      sort =
          new Sort.Array(
              Sizes.ofChannels(at, new Term.Name(formal.span(), formal.name())), array.element());
    }
    Value value =
        Store.allocate(
            at.job.sketch, at.reach, formal.name(), formal.span(), sort, Channels.Kind.OUTSIDE);
    return sort == Sort.Plain.WHOLE && formal.mode() == Formal.Mode.VAL
        ? Declarations.stated(
            at.but(copy -> copy.unit = procedure.name()), formal.name(), Value.opaque())
        : value;
  }
}
