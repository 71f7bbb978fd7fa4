package rendez.extractor.occam.parse;

import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Item;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Term;
import rendez.grammars.occam.OccamGrammar.AllocationContext;
import rendez.grammars.occam.OccamGrammar.BracketedContext;
import rendez.grammars.occam.OccamGrammar.CallContext;
import rendez.grammars.occam.OccamGrammar.ConversionContext;
import rendez.grammars.occam.OccamGrammar.DecorationContext;
import rendez.grammars.occam.OccamGrammar.DirectionContext;
import rendez.grammars.occam.OccamGrammar.ElementContext;
import rendez.grammars.occam.OccamGrammar.ElementsContext;
import rendez.grammars.occam.OccamGrammar.ExpressionContext;
import rendez.grammars.occam.OccamGrammar.ExpressionsContext;
import rendez.grammars.occam.OccamGrammar.ExtremeContext;
import rendez.grammars.occam.OccamGrammar.GroupContext;
import rendez.grammars.occam.OccamGrammar.ItemContext;
import rendez.grammars.occam.OccamGrammar.LiteralContext;
import rendez.grammars.occam.OccamGrammar.MonadicContext;
import rendez.grammars.occam.OccamGrammar.NameAtomContext;
import rendez.grammars.occam.OccamGrammar.NamedConversionContext;
import rendez.grammars.occam.OccamGrammar.NamesContext;
import rendez.grammars.occam.OccamGrammar.OffsetContext;
import rendez.grammars.occam.OccamGrammar.OperandContext;
import rendez.grammars.occam.OccamGrammar.OperationContext;
import rendez.grammars.occam.OccamGrammar.QueryContext;
import rendez.grammars.occam.OccamGrammar.RangeContext;
import rendez.grammars.occam.OccamGrammar.ReplicatorContext;
import rendez.grammars.occam.OccamGrammar.SizeContext;
import rendez.grammars.occam.OccamGrammar.SubscriptContext;
import rendez.grammars.occam.OccamGrammar.ValofContext;
import rendez.grammars.occam.OccamGrammarBaseVisitor;
import rendez.grammars.occam.OccamLexer;
import rendez.solver.model.Span;

/** Builds expressions and elements. */
final class TermBuilder extends OccamGrammarBaseVisitor<Term> {
  private final Builders build;

  TermBuilder(Builders build) {
    this.build = build;
  }

  static Term.Name name(TerminalNode name) {
    return new Term.Name(Spans.of(name.getSymbol()), name.getText());
  }

  static List<Term.Name> names(@Nullable NamesContext rule) {
    return rule == null ? List.of() : rule.NAME().stream().map(TermBuilder::name).toList();
  }

  @Nullable Term optional(@Nullable ExpressionContext rule) {
    return rule == null ? null : visit(rule);
  }

  List<Term> all(@Nullable ExpressionsContext rule) {
    return rule == null ? List.of() : rule.expression().stream().map(this::visit).toList();
  }

  List<Term> elements(ElementsContext rule) {
    return rule.element().stream().map(this::visit).toList();
  }

  List<Item> items(List<ItemContext> rules) {
    return rules.stream()
        .map(
            rule ->
                rule.COUNTED() == null
                    ? new Item(null, visit(rule.expression(0)))
                    : new Item(visit(rule.expression(0)), visit(rule.expression(1))))
        .toList();
  }

  @Nullable Replicator optionalReplicator(@Nullable ReplicatorContext rule) {
    return rule == null ? null : replicator(rule);
  }

  private Replicator replicator(ReplicatorContext rule) {
    return new Replicator(
        Spans.of(rule),
        rule.NAME().getText(),
        visit(rule.expression(0)),
        visit(rule.expression(1)),
        optional(rule.expression(2)));
  }

  /** The operands, with the operator between each two. */
  Term chain(List<OperandContext> operands, String operator) {
    Term left = visit(operands.get(0));
    for (OperandContext right : operands.subList(1, operands.size())) {
      Span span = Spans.between(operands.get(0).start, right.stop);
      left = new Term.Binary(span, operator, left, visit(right));
    }
    return left;
  }

  @Override
  public Term visitOperation(OperationContext rule) {
    if (rule.getChildCount() == 1) {
      return visit(rule.getChild(0));
    }
    return rule.direction() == null
        ? chain(rule.operand(), rule.getChild(1).getText())
        : directed(rule.operand(0), rule.direction());
  }

  private Term directed(OperandContext operand, @Nullable DirectionContext mark) {
    return mark == null
        ? visit(operand)
        : new Term.Directed(
            Spans.between(operand.start, mark.stop),
            visit(operand),
            OccamTypeBuilder.direction(mark));
  }

  @Override
  public Term visitMonadic(MonadicContext rule) {
    return new Term.Unary(Spans.of(rule), rule.operator.getText(), visit(rule.operand()));
  }

  @Override
  public Term visitSize(SizeContext rule) {
    return rule.operand() == null
        ? new Term.OfType(Spans.of(rule), "SIZE", build.types.visit(rule.builtType()))
        : new Term.Unary(Spans.of(rule), "SIZE", directed(rule.operand(), rule.direction()));
  }

  @Override
  public Term visitExtreme(ExtremeContext rule) {
    return new Term.OfType(Spans.of(rule), rule.start.getText(), build.types.visit(rule.type()));
  }

  @Override
  public Term visitConversion(ConversionContext rule) {
    String word = rule.start.getText();
    return new Term.Conversion(
        Spans.of(rule),
        rule.NAME() == null
            ? new OccamType.Primitive(word)
            : new OccamType.Named(word, Direction.UNMARKED),
        rule.ROUNDING() == null ? "" : rule.ROUNDING().getText(),
        visit(rule.operand()));
  }

  @Override
  public Term visitNamedConversion(NamedConversionContext rule) {
    return new Term.Conversion(
        Spans.of(rule),
        new OccamType.Named(rule.start.getText(), Direction.UNMARKED),
        "",
        subscripted(visit(rule.atom()), rule.subscript()));
  }

  @Override
  public Term visitAllocation(AllocationContext rule) {
    return new Term.Allocation(Spans.of(rule), build.types.visit(rule.type()));
  }

  @Override
  public Term visitOperand(OperandContext rule) {
    return subscripted(visit(rule.getChild(0)), rule.subscript());
  }

  @Override
  public Term visitGroup(GroupContext rule) {
    if (rule.valof() != null) {
      return visit(rule.valof());
    }
    List<Term> items = all(rule.expressions());
    return items.size() == 1 ? items.get(0) : new Term.Table(Spans.of(rule), items);
  }

  @Override
  public Term visitElement(ElementContext rule) {
    return subscripted(
        rule.NAME() == null ? visit(rule.bracketed()) : name(rule.NAME()), rule.subscript());
  }

  private Term subscripted(Term base, List<SubscriptContext> subscripts) {
    Term term = base;
    for (SubscriptContext subscript : subscripts) {
      Span span = Spans.between(base.span(), Spans.of(subscript.stop));
      term = new Term.Subscript(span, term, visit(subscript.expression()));
    }
    return term;
  }

  @Override
  public Term visitNameAtom(NameAtomContext rule) {
    return name(rule.NAME());
  }

  @Override
  public Term visitCall(CallContext rule) {
    return new Term.Call(Spans.of(rule), rule.start.getText(), all(rule.expressions()));
  }

  @Override
  public Term visitOffset(OffsetContext rule) {
    return new Term.Call(Spans.of(rule), rule.start.getText(), all(rule.expressions()));
  }

  @Override
  public Term visitQuery(QueryContext rule) {
    String word = rule.start.getText();
    return rule.expression() == null
        ? new Term.OfType(Spans.of(rule), word, build.types.visit(rule.builtType()))
        : new Term.Unary(Spans.of(rule), word, visit(rule.expression()));
  }

  @Override
  public Term visitLiteral(LiteralContext rule) {
    Word word = (Word) rule.value;
    Span span = word.span();
    Term literal =
        switch (word.getType()) {
          case OccamLexer.TRUTH -> new Term.Truth(span, word.is("TRUE"));
          case OccamLexer.INTEGER -> new Term.Whole(span, OccamLiterals.integer(word));
          case OccamLexer.REAL -> new Term.Real(span, Double.parseDouble(word.getText()));
          case OccamLexer.BYTE -> new Term.Whole(span, OccamLiterals.characters(word).charAt(0));
          default -> new Term.Text(span, OccamLiterals.characters(word));
        };
    return decorated(literal, rule.decoration());
  }

  private Term decorated(Term literal, @Nullable DecorationContext decoration) {
    if (decoration == null) {
      return literal;
    }
    Span span = Spans.between(literal.span(), Spans.of(decoration.stop));
    return new Term.Conversion(span, build.types.visit(decoration.type()), "", literal);
  }

  @Override
  public Term visitBracketed(BracketedContext rule) {
    Span span = Spans.between(rule.start, rule.RIGHT_BRACKET().getSymbol());
    List<Term> items = rule.expression().stream().map(this::visit).toList();
    RangeContext range = rule.range();
    Term term;
    if (range != null) {
      term = new Term.Slice(span, items.get(0), optional(range.from), optional(range.count));
    } else if (rule.replicator() != null) {
      term = new Term.Comprehension(span, replicator(rule.replicator()), items.get(0));
    } else {
      term = new Term.Table(span, items);
    }
    return decorated(term, rule.decoration());
  }

  @Override
  public Term visitValof(ValofContext rule) {
    return new Term.Valof(
        Spans.of(rule),
        build.specifications.all(rule.specification()),
        build.constructs.visit(rule.process()),
        all(rule.expressions()));
  }
}
