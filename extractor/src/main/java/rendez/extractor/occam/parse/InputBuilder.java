package rendez.extractor.occam.parse;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.grammars.occam.OccamGrammar.AlternationContext;
import rendez.grammars.occam.OccamGrammar.AlternativeContext;
import rendez.grammars.occam.OccamGrammar.CompoundInputContext;
import rendez.grammars.occam.OccamGrammar.ElementContext;
import rendez.grammars.occam.OccamGrammar.GuardContext;
import rendez.grammars.occam.OccamGrammar.PlainInputContext;
import rendez.grammars.occam.OccamGrammar.ProcessContext;
import rendez.grammars.occam.OccamGrammar.ReceivedContext;
import rendez.grammars.occam.OccamGrammar.TaggedContext;
import rendez.grammars.occam.OccamGrammar.VariantContext;
import rendez.solver.model.Span;

/** Builds inputs, and the alternatives that they guard. */
final class InputBuilder {
  private final Builders build;

  InputBuilder(Builders build) {
    this.build = build;
  }

  /** Takes {@code compound} if there is no {@code plain}. */
  Construct input(
      ElementContext element, @Nullable PlainInputContext plain, CompoundInputContext compound) {
    Term channel = build.terms.visit(element);
    if (plain != null) {
      Span span = Spans.between(element.start, plain.stop);
      return plain.AFTER() == null
          ? received(span, span, channel, plain.received(), List.of())
          : new Construct.Delay(span, channel, build.terms.visit(plain.expression()));
    }
    Span span = Spans.between(element.start, compound.stop);
    Span header = Spans.header(element.start, compound);
    if (compound.received() != null) {
      return received(span, header, channel, compound.received(), compound.process());
    }
    boolean extended = compound.EXTENDED_INPUT() != null;
    return new Construct.CaseInput(
        span,
        header,
        channel,
        compound.variant().stream().map(variant -> variant(variant, extended)).toList());
  }

  private Construct received(
      Span span, Span header, Term channel, ReceivedContext rule, List<ProcessContext> held) {
    TaggedContext tagged = rule.tagged();
    return new Construct.Input(
        span,
        header,
        channel,
        tagged == null ? null : tagged.start.getText(),
        build.terms.items(tagged == null ? rule.item() : tagged.item()),
        held.isEmpty() ? null : build.constructs.visit(held.get(0)),
        held.size() < 2 ? null : build.constructs.visit(held.get(1)));
  }

  private Construct.Variant variant(VariantContext rule, boolean extended) {
    Span header = Spans.of(rule.tagged());
    Construct first = build.constructs.visit(rule.process(0));
    Construct second = new Construct.Skip(header);
    if (rule.process(1) != null) {
      second = build.constructs.visit(rule.process(1));
      if (!extended) {
        throw new OccamSyntaxException(Spans.of(rule.process(1).start), OccamErrors.SECOND_PROCESS);
      }
    }
    return new Construct.Variant(
        Spans.of(rule),
        header,
        build.specifications.all(rule.specification()),
        rule.tagged().start.getText(),
        build.terms.items(rule.tagged().item()),
        extended ? first : null,
        extended ? second : first);
  }

  Construct.Alternative alternative(AlternativeContext rule) {
    List<Specification> specifications = build.specifications.all(rule.specification());
    GuardContext guard = rule.guard();
    if (guard == null) {
      AlternationContext nested = rule.alternation();
      return new Construct.Alternative(
          Spans.of(rule),
          Spans.header(nested),
          specifications,
          null,
          build.constructs.visit(nested),
          null);
    }
    Token first = rule.expression() == null ? guard.start : rule.expression().start;
    return new Construct.Alternative(
        Spans.of(rule),
        Spans.header(first, guard),
        specifications,
        build.terms.optional(rule.expression()),
        guard.element() == null
            ? new Construct.Skip(Spans.of(guard.start))
            : input(guard.element(), guard.plainInput(), guard.compoundInput()),
        guard.block() == null ? null : build.constructs.visit(guard.block()));
  }
}
