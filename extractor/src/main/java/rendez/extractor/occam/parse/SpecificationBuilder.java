package rendez.extractor.occam.parse;

import static java.util.Objects.requireNonNull;
import static rendez.extractor.occam.parse.OccamTypeBuilder.direction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.grammars.occam.OccamGrammar.AbbreviationContext;
import rendez.grammars.occam.OccamGrammar.BundleTypeContext;
import rendez.grammars.occam.OccamGrammar.CarriedContext;
import rendez.grammars.occam.OccamGrammar.DataTypeContext;
import rendez.grammars.occam.OccamGrammar.DirectionContext;
import rendez.grammars.occam.OccamGrammar.ExternalContext;
import rendez.grammars.occam.OccamGrammar.FieldsContext;
import rendez.grammars.occam.OccamGrammar.FunctionContext;
import rendez.grammars.occam.OccamGrammar.FunctionHeadingContext;
import rendez.grammars.occam.OccamGrammar.InitialContext;
import rendez.grammars.occam.OccamGrammar.NamesContext;
import rendez.grammars.occam.OccamGrammar.PlaceContext;
import rendez.grammars.occam.OccamGrammar.PlacedContext;
import rendez.grammars.occam.OccamGrammar.PragmaContext;
import rendez.grammars.occam.OccamGrammar.ProcedureContext;
import rendez.grammars.occam.OccamGrammar.ProcedureHeadingContext;
import rendez.grammars.occam.OccamGrammar.ProcessTypeContext;
import rendez.grammars.occam.OccamGrammar.ProtocolContext;
import rendez.grammars.occam.OccamGrammar.SectionContext;
import rendez.grammars.occam.OccamGrammar.SpecificationContext;
import rendez.grammars.occam.OccamGrammar.TagContext;
import rendez.grammars.occam.OccamGrammar.TypeContext;
import rendez.grammars.occam.OccamGrammar.UseContext;
import rendez.grammars.occam.OccamGrammar.VariablesContext;
import rendez.grammars.occam.OccamGrammar.VariantProtocolContext;
import rendez.grammars.occam.OccamGrammarBaseVisitor;
import rendez.solver.model.Span;

/** Builds specifications. One line may give several, or none. */
final class SpecificationBuilder extends OccamGrammarBaseVisitor<List<Specification>> {
  private final Builders build;
  private final Map<Span, Specification.Use> uses;

  SpecificationBuilder(Builders build, Map<Span, Specification.Use> uses) {
    this.build = build;
    this.uses = uses;
  }

  List<Specification> all(List<SpecificationContext> rules) {
    List<Specification> all = new ArrayList<>();
    rules.forEach(rule -> all.addAll(visit(rule)));
    return List.copyOf(all);
  }

  @Override
  public List<Specification> visitVariables(VariablesContext rule) {
    return List.of(variables(Spans.of(rule), rule.type(), rule.names(), rule.direction()));
  }

  private Specification.Variables variables(
      Span span, TypeContext type, NamesContext names, @Nullable DirectionContext mark) {
    return new Specification.Variables(
        span, build.types.visit(type), TermBuilder.names(names), direction(mark));
  }

  @Override
  public List<Specification> visitAbbreviation(AbbreviationContext rule) {
    return List.of(
        new Specification.Abbreviation(
            Spans.of(rule),
            OccamTypeBuilder.mode(rule.passing),
            rule.type() == null ? null : build.types.visit(rule.type()),
            rule.NAME().getText(),
            direction(rule.direction()),
            rule.RETYPES() != null,
            build.terms.visit(rule.expression())));
  }

  @Override
  public List<Specification> visitInitial(InitialContext rule) {
    List<Term.Name> names = TermBuilder.names(rule.names());
    List<Term> values = build.terms.all(rule.expressions());
    if (names.size() != values.size()) {
      throw new OccamSyntaxException(Spans.of(rule), "INITIAL needs one value for each name.");
    }
    return IntStream.range(0, names.size())
        .<Specification>mapToObj(
            i ->
                new Specification.Abbreviation(
                    Spans.of(rule),
                    Formal.Mode.INITIAL,
                    build.types.visit(rule.type()),
                    names.get(i).text(),
                    Direction.UNMARKED,
                    rule.RETYPES() != null,
                    values.get(i)))
        .toList();
  }

  @Override
  public List<Specification> visitPlace(PlaceContext rule) {
    Span span = Spans.of(rule);
    List<Term> subjects = build.terms.elements(rule.elements());
    if (rule.ON() != null) {
      return List.of(new Specification.PlaceOn(span, subjects, build.terms.visit(rule.element())));
    }
    Term address = rule.SPACE() == null ? build.terms.optional(rule.expression()) : null;
    return subjects.stream()
        .<Specification>map(subject -> new Specification.PlaceAt(span, subject, address))
        .toList();
  }

  @Override
  public List<Specification> visitPlaced(PlacedContext rule) {
    Span span = Spans.of(rule);
    Term.Name name = TermBuilder.name(rule.NAME());
    return List.of(
        new Specification.Variables(
            span, build.types.visit(rule.type()), List.of(name), direction(rule.direction())),
        new Specification.PlaceAt(span, name, build.terms.visit(rule.expression())));
  }

  @Override
  public List<Specification> visitProtocol(ProtocolContext rule) {
    return List.of(
        new Specification.Protocol(Spans.of(rule), rule.NAME().getText(), items(rule.carried())));
  }

  private List<OccamType> items(List<CarriedContext> rules) {
    return rules.stream().map(build.types::visit).toList();
  }

  @Override
  public List<Specification> visitVariantProtocol(VariantProtocolContext rule) {
    List<String> inherits = new ArrayList<>();
    TermBuilder.names(rule.names()).forEach(name -> inherits.add(name.text()));
    List<Specification.Tag> tags = new ArrayList<>();
    for (TagContext tag : rule.tag()) {
      if (tag.FROM() == null) {
        tags.add(new Specification.Tag(Spans.of(tag), tag.NAME().getText(), items(tag.carried())));
      } else {
        inherits.add(tag.NAME().getText());
      }
    }
    return List.of(
        new Specification.VariantProtocol(
            Spans.of(rule), rule.NAME().getText(), List.copyOf(inherits), List.copyOf(tags)));
  }

  @Override
  public List<Specification> visitDataType(DataTypeContext rule) {
    String name = rule.NAME().getText();
    return List.of(
        rule.type() == null
            ? new Specification.RecordType(Spans.of(rule), name, fields(rule.fields()))
            : new Specification.DataType(Spans.of(rule), name, build.types.visit(rule.type())));
  }

  @Override
  public List<Specification> visitBundleType(BundleTypeContext rule) {
    return List.of(
        new Specification.BundleType(Spans.of(rule), rule.NAME().getText(), fields(rule.fields())));
  }

  private List<Specification.Variables> fields(@Nullable FieldsContext rule) {
    return rule == null
        ? List.of()
        : rule.field().stream()
            .map(one -> variables(Spans.of(one), one.type(), one.names(), one.direction()))
            .toList();
  }

  @Override
  public List<Specification> visitProcessType(ProcessTypeContext rule) {
    return List.of(
        new Specification.ProcessType(
            Spans.of(rule), rule.NAME().getText(), build.types.formals(rule.formals())));
  }

  @Override
  public List<Specification> visitProcedure(ProcedureContext rule) {
    return procedure(Spans.of(rule), rule.procedureHeading(), build.constructs.visit(rule.block()));
  }

  private List<Specification> procedure(
      Span span, ProcedureHeadingContext heading, @Nullable Construct body) {
    return List.of(
        new Specification.Procedure(
            span,
            Spans.of(heading),
            heading.NAME().getText(),
            !heading.RECURSIVE().isEmpty(),
            build.types.formals(heading.formals()),
            body));
  }

  @Override
  public List<Specification> visitFunction(FunctionContext rule) {
    return function(
        Spans.of(rule),
        rule.functionHeading(),
        rule.valof() == null
            ? build.terms.all(rule.expressions())
            : List.of(build.terms.visit(rule.valof())));
  }

  private List<Specification> function(
      Span span, FunctionHeadingContext heading, List<Term> values) {
    return List.of(
        new Specification.Function(
            span,
            Spans.of(heading),
            heading.STRING() == null
                ? heading.name.getText()
                : OccamLiterals.characters((Word) heading.name),
            heading.type().stream().map(build.types::visit).toList(),
            build.types.formals(heading.formals()),
            values));
  }

  @Override
  public List<Specification> visitExternal(ExternalContext rule) {
    return rule.procedureHeading() == null
        ? function(Spans.of(rule), rule.functionHeading(), List.of())
        : procedure(Spans.of(rule), rule.procedureHeading(), null);
  }

  @Override
  public List<Specification> visitSection(SectionContext rule) {
    Span span = Spans.of(rule);
    return List.of(
        new Specification.Section(
            span,
            Specification.Part.valueOf(rule.start.getText()),
            rule.NAME() == null ? "" : rule.NAME().getText(),
            rule.process() == null
                ? new Construct.Skip(span)
                : build.constructs.visit(rule.process())));
  }

  @Override
  public List<Specification> visitUse(UseContext rule) {
    return List.of(requireNonNull(uses.get(Spans.of(rule.start))));
  }

  @Override
  public List<Specification> visitPragma(PragmaContext rule) {
    return List.of();
  }
}
