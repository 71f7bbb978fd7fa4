package rendez.extractor.occam.parse;

import java.util.Map;
import rendez.extractor.occam.syntax.Specification;
import rendez.solver.model.Span;

/** The builders of one file's syntax, which call each other. */
final class Builders {
  final OccamTypeBuilder types = new OccamTypeBuilder(this);
  final TermBuilder terms = new TermBuilder(this);
  final ConstructBuilder constructs = new ConstructBuilder(this);
  final InputBuilder inputs = new InputBuilder(this);
  final SpecificationBuilder specifications;

  Builders(Map<Span, Specification.Use> uses) {
    specifications = new SpecificationBuilder(this, uses);
  }
}
