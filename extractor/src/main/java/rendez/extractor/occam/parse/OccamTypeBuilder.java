package rendez.extractor.occam.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamType;
import rendez.grammars.occam.OccamGrammar.AnyMobileTypeContext;
import rendez.grammars.occam.OccamGrammar.AnyTypeContext;
import rendez.grammars.occam.OccamGrammar.ArrayTypeContext;
import rendez.grammars.occam.OccamGrammar.BufferedTypeContext;
import rendez.grammars.occam.OccamGrammar.CarriedContext;
import rendez.grammars.occam.OccamGrammar.ChannelTypeContext;
import rendez.grammars.occam.OccamGrammar.DirectionContext;
import rendez.grammars.occam.OccamGrammar.FormalContext;
import rendez.grammars.occam.OccamGrammar.FormalsContext;
import rendez.grammars.occam.OccamGrammar.MobileTypeContext;
import rendez.grammars.occam.OccamGrammar.NamedTypeContext;
import rendez.grammars.occam.OccamGrammar.SharedTypeContext;
import rendez.grammars.occam.OccamGrammar.WordTypeContext;
import rendez.grammars.occam.OccamGrammarBaseVisitor;

/** Builds types, protocols and formal parameters. */
final class OccamTypeBuilder extends OccamGrammarBaseVisitor<OccamType> {
  private final Builders build;

  OccamTypeBuilder(Builders build) {
    this.build = build;
  }

  static Direction direction(@Nullable DirectionContext mark) {
    if (mark == null) {
      return Direction.UNMARKED;
    }
    return mark.INPUT() == null ? Direction.OUTPUT : Direction.INPUT;
  }

  static Formal.Mode mode(@Nullable Token word) {
    return word == null ? Formal.Mode.REFERENCE : Formal.Mode.valueOf(word.getText());
  }

  List<Formal> formals(FormalsContext rule) {
    List<Formal> formals = new ArrayList<>();
    for (FormalContext formal : rule.formal()) {
      boolean typed = formal.type() != null;
      if (!typed && formals.isEmpty()) {
        throw new OccamSyntaxException(Spans.of(formal), "The first parameter needs a type.");
      }
      formals.add(
          new Formal(
              Spans.of(formal),
              typed ? mode(formal.passing) : formals.get(formals.size() - 1).mode(),
              typed ? visit(formal.type()) : formals.get(formals.size() - 1).type(),
              formal.NAME().getText(),
              direction(formal.direction())));
    }
    return List.copyOf(formals);
  }

  @Override
  public OccamType visitNamedType(NamedTypeContext rule) {
    return new OccamType.Named(rule.start.getText(), direction(rule.direction()));
  }

  @Override
  public OccamType visitWordType(WordTypeContext rule) {
    return new OccamType.Primitive(rule.word.getText());
  }

  @Override
  public OccamType visitAnyMobileType(AnyMobileTypeContext rule) {
    return new OccamType.Primitive(rule.start.getText());
  }

  @Override
  public OccamType visitAnyType(AnyTypeContext rule) {
    return new OccamType.Primitive(rule.kind == null ? "ANY" : "MOBILE." + rule.kind.getText());
  }

  @Override
  public OccamType visitArrayType(ArrayTypeContext rule) {
    return new OccamType.Array(build.terms.optional(rule.expression()), visit(rule.type()));
  }

  @Override
  public OccamType visitChannelType(ChannelTypeContext rule) {
    OccamType carried = visit(rule.carried());
    return rule.PORT() == null ? new OccamType.Channel(carried) : new OccamType.Port(carried);
  }

  @Override
  public OccamType visitMobileType(MobileTypeContext rule) {
    return new OccamType.Mobile(visit(rule.type()));
  }

  @Override
  public OccamType visitSharedType(SharedTypeContext rule) {
    return new OccamType.Shared(direction(rule.direction()), visit(rule.type()));
  }

  @Override
  public OccamType visitBufferedType(BufferedTypeContext rule) {
    return new OccamType.Buffered(build.terms.visit(rule.expression()), visit(rule.type()));
  }

  @Override
  public OccamType visitCarried(CarriedContext rule) {
    OccamType first = visit(rule.type(0));
    return rule.COUNTED() == null ? first : new OccamType.Counted(first, visit(rule.type(1)));
  }
}
