package rendez.extractor.occam.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.grammars.occam.OccamGrammar.AlternationContext;
import rendez.grammars.occam.OccamGrammar.AssignmentContext;
import rendez.grammars.occam.OccamGrammar.BlockContext;
import rendez.grammars.occam.OccamGrammar.CallActionContext;
import rendez.grammars.occam.OccamGrammar.CallContext;
import rendez.grammars.occam.OccamGrammar.ChoiceContext;
import rendez.grammars.occam.OccamGrammar.ClaimContext;
import rendez.grammars.occam.OccamGrammar.ComponentsContext;
import rendez.grammars.occam.OccamGrammar.ConditionalContext;
import rendez.grammars.occam.OccamGrammar.ConnectContext;
import rendez.grammars.occam.OccamGrammar.ElementActionContext;
import rendez.grammars.occam.OccamGrammar.ElementContext;
import rendez.grammars.occam.OccamGrammar.EnrolmentContext;
import rendez.grammars.occam.OccamGrammar.ForkingContext;
import rendez.grammars.occam.OccamGrammar.InputContext;
import rendez.grammars.occam.OccamGrammar.LoopContext;
import rendez.grammars.occam.OccamGrammar.MapContext;
import rendez.grammars.occam.OccamGrammar.OptionContext;
import rendez.grammars.occam.OccamGrammar.OutputContext;
import rendez.grammars.occam.OccamGrammar.ParContext;
import rendez.grammars.occam.OccamGrammar.ProcessContext;
import rendez.grammars.occam.OccamGrammar.ProcessorContext;
import rendez.grammars.occam.OccamGrammar.ResignContext;
import rendez.grammars.occam.OccamGrammar.SelectionContext;
import rendez.grammars.occam.OccamGrammar.SeqContext;
import rendez.grammars.occam.OccamGrammar.SetContext;
import rendez.grammars.occam.OccamGrammar.SyncContext;
import rendez.grammars.occam.OccamGrammar.WordActionContext;
import rendez.grammars.occam.OccamGrammarBaseVisitor;
import rendez.grammars.occam.OccamLexer;
import rendez.solver.model.Span;

/** Builds processes. */
final class ConstructBuilder extends OccamGrammarBaseVisitor<Construct> {
  private final Builders build;

  ConstructBuilder(Builders build) {
    this.build = build;
  }

  private Term term(ParserRuleContext rule) {
    return build.terms.visit(rule);
  }

  @Override
  public Construct visitProcess(ProcessContext rule) {
    List<Specification> specifications = build.specifications.all(rule.specification());
    Construct body = visit(rule.action());
    return specifications.isEmpty()
        ? body
        : new Construct.Scoped(Spans.of(rule), specifications, body);
  }

  @Override
  public Construct visitBlock(BlockContext rule) {
    return visit(rule.process());
  }

  @Override
  public Construct visitWordAction(WordActionContext rule) {
    Span span = Spans.of(rule);
    return switch (rule.word.getType()) {
      case OccamLexer.STOP -> new Construct.Stop(span);
      case OccamLexer.SUSPEND -> new Construct.Suspend(span);
      case OccamLexer.ASSEMBLY -> new Construct.Assembly(span);
      default -> new Construct.Skip(span);
    };
  }

  @Override
  public Construct visitElementAction(ElementActionContext rule) {
    AssignmentContext assignment = rule.assignment();
    if (assignment == null) {
      return communication(rule.element(), rule.output(), rule.input());
    }
    List<Term> targets = new ArrayList<>(List.of(term(rule.element())));
    assignment.element().forEach(element -> targets.add(term(element)));
    return new Construct.Assign(
        Spans.of(rule), List.copyOf(targets), build.terms.all(assignment.expressions()));
  }

  private Construct communication(
      ElementContext channel, @Nullable OutputContext output, InputContext input) {
    if (output == null) {
      return build.inputs.input(channel, input.plainInput(), input.compoundInput());
    }
    return new Construct.Output(
        Spans.between(channel.start, output.stop), term(channel), build.terms.items(output.item()));
  }

  @Override
  public Construct visitCallAction(CallActionContext rule) {
    CallContext named = rule.call();
    Construct.Call call =
        new Construct.Call(
            Spans.of(named), named.start.getText(), build.terms.all(named.expressions()));
    return rule.FORK() == null ? call : new Construct.Fork(Spans.of(rule), call);
  }

  @Override
  public Construct visitSeq(SeqContext rule) {
    return new Construct.Seq(
        Spans.of(rule),
        Spans.header(rule),
        build.terms.optionalReplicator(rule.replicator()),
        components(rule.block(), rule.components()));
  }

  @Override
  public Construct visitPar(ParContext rule) {
    EnrolmentContext enrolment = rule.enrolment();
    return new Construct.Par(
        Spans.of(rule),
        Spans.header(rule),
        rule.PRI() != null,
        rule.PLACED() != null,
        build.terms.optionalReplicator(rule.replicator()),
        enrolment == null ? List.of() : TermBuilder.names(enrolment.names()),
        enrolment != null && enrolment.BARRIER() != null,
        components(rule.block(), rule.components()));
  }

  private List<Construct> components(@Nullable BlockContext only, ComponentsContext several) {
    return only == null
        ? several.process().stream().map(this::visit).toList()
        : List.of(visit(only));
  }

  @Override
  public Construct visitConditional(ConditionalContext rule) {
    return new Construct.If(
        Spans.of(rule),
        Spans.header(rule),
        build.terms.optionalReplicator(rule.replicator()),
        rule.choice().stream().map(this::choice).toList());
  }

  private Construct.Choice choice(ChoiceContext rule) {
    return new Construct.Choice(
        Spans.of(rule),
        build.specifications.all(rule.specification()),
        build.terms.optional(rule.expression()),
        visit(rule.block() == null ? rule.conditional() : rule.block()));
  }

  @Override
  public Construct visitAlternation(AlternationContext rule) {
    return new Construct.Alt(
        Spans.of(rule),
        Spans.header(rule),
        rule.PRI() != null,
        build.terms.optionalReplicator(rule.replicator()),
        rule.alternative().stream().map(build.inputs::alternative).toList());
  }

  @Override
  public Construct visitSelection(SelectionContext rule) {
    return new Construct.Case(
        Spans.of(rule),
        Spans.header(rule),
        term(rule.expression()),
        rule.option().stream().map(this::option).toList());
  }

  private Construct.Option option(OptionContext rule) {
    return new Construct.Option(
        Spans.of(rule),
        rule.ELSE() == null ? Spans.of(rule.expressions()) : Spans.of(rule.ELSE().getSymbol()),
        build.specifications.all(rule.specification()),
        build.terms.all(rule.expressions()),
        visit(rule.block()));
  }

  @Override
  public Construct visitLoop(LoopContext rule) {
    return new Construct.While(
        Spans.of(rule), Spans.header(rule), term(rule.expression()), visit(rule.block()));
  }

  @Override
  public Construct visitClaim(ClaimContext rule) {
    Span span = Spans.of(rule);
    Term channel = term(rule.element());
    if (rule.block() != null) {
      Direction direction = OccamTypeBuilder.direction(rule.direction());
      return new Construct.Claim(span, Spans.header(rule), channel, direction, visit(rule.block()));
    }
    return new Construct.Claim(
        span,
        Spans.between(rule.start, rule.element().stop),
        channel,
        rule.output() == null ? Direction.INPUT : Direction.OUTPUT,
        communication(rule.element(), rule.output(), rule.input()));
  }

  @Override
  public Construct visitForking(ForkingContext rule) {
    return new Construct.Forking(Spans.of(rule), visit(rule.block()));
  }

  @Override
  public Construct visitSync(SyncContext rule) {
    return new Construct.Sync(Spans.of(rule), term(rule.element()));
  }

  @Override
  public Construct visitResign(ResignContext rule) {
    return new Construct.Resign(Spans.of(rule), term(rule.element()), visit(rule.block()));
  }

  @Override
  public Construct visitProcessor(ProcessorContext rule) {
    return new Construct.Processor(
        Spans.of(rule),
        Spans.header(rule),
        build.terms.chain(rule.operand(), rule.dyadic() == null ? "" : rule.dyadic().getText()),
        rule.NAME() == null ? null : rule.NAME().getText(),
        visit(rule.block()));
  }

  @Override
  public Construct visitSet(SetContext rule) {
    return new Construct.SetAttributes(
        Spans.of(rule),
        term(rule.element()),
        build.terms.elements(rule.elements()),
        build.terms.all(rule.expressions()));
  }

  @Override
  public Construct visitConnect(ConnectContext rule) {
    return new Construct.Connect(
        Spans.of(rule),
        term(rule.element(0)),
        term(rule.element(1)),
        rule.WITH() == null ? null : term(rule.element(2)));
  }

  @Override
  public Construct visitMap(MapContext rule) {
    return new Construct.MapOnto(
        Spans.of(rule),
        build.terms.elements(rule.elements()),
        term(rule.element()),
        build.terms.optional(rule.expression()));
  }
}
