package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;

/** Finds the subprogram that a name denotes when its context gives the profile (RM 8.5.4). */
final class Renamings {
  private final Expressions expressions;

  Renamings(Expressions expressions) {
    this.expressions = expressions;
  }

  /** Makes {@code renaming} stand for what {@code target} names. */
  void define(Subprogram renaming, Expression target) {
    renaming.define(
        new Lazy<>(
            () -> {
              Term call = callWith(renaming, target);
              return call instanceof Term.Call direct
                  ? new Subprogram.Forwarded(direct)
                  : new Subprogram.Defined(
                      Bodies.evaluating(renaming, expressions.span(), call), null);
            }));
  }

  /** {@code name}, called with the parameters of {@code profile} as its arguments. */
  Term callWith(Subprogram profile, Expression name) {
    Region parameters = new Region(null);
    List<Association> arguments = new ArrayList<>();
    for (Datum parameter : profile.parameters()) {
      arguments.add(new Association(List.of(), hidden(parameters, parameter)));
    }
    Expression call = arguments.isEmpty() ? name : new Expression.Apply(name, arguments);
    Expressions inner = expressions.within(expressions.scope().enter(parameters));
    return profile.result() == null ? inner.call(call) : inner.term(call, profile.resultType());
  }

  /** Declares {@code datum} under a name that no source text can spell, and gives that name. */
  static Expression hidden(Region region, Datum datum) {
    String key = " " + region.size();
    region.declare(key, datum);
    return new Expression.Name(Identifier.unwritten(key));
  }
}
