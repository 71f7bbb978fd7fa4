package rendez.extractor.ada.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Parameter;
import rendez.extractor.ada.syntax.Profile;
import rendez.extractor.ada.syntax.TypeDefinition;
import rendez.grammars.ada.AdaGrammar.AccessToObjectContext;
import rendez.grammars.ada.AdaGrammar.AccessToSubprogramContext;
import rendez.grammars.ada.AdaGrammar.ArrayTypeContext;
import rendez.grammars.ada.AdaGrammar.ComponentContext;
import rendez.grammars.ada.AdaGrammar.DerivedTypeContext;
import rendez.grammars.ada.AdaGrammar.DiscriminantsContext;
import rendez.grammars.ada.AdaGrammar.EnumerationTypeContext;
import rendez.grammars.ada.AdaGrammar.IncompleteTaggedTypeContext;
import rendez.grammars.ada.AdaGrammar.InterfaceTypeContext;
import rendez.grammars.ada.AdaGrammar.ModularTypeContext;
import rendez.grammars.ada.AdaGrammar.NamedAccessTypeContext;
import rendez.grammars.ada.AdaGrammar.ObjectTypeContext;
import rendez.grammars.ada.AdaGrammar.ParameterContext;
import rendez.grammars.ada.AdaGrammar.ParametersContext;
import rendez.grammars.ada.AdaGrammar.ProfileContext;
import rendez.grammars.ada.AdaGrammar.RealTypeContext;
import rendez.grammars.ada.AdaGrammar.RecordDefinitionContext;
import rendez.grammars.ada.AdaGrammar.RecordOrPrivateTypeContext;
import rendez.grammars.ada.AdaGrammar.SignedTypeContext;
import rendez.grammars.ada.AdaGrammarBaseVisitor;

/** Builds type definitions (RM 3) and profiles (RM 6.1). */
final class TypeBuilder extends AdaGrammarBaseVisitor<TypeDefinition> {
  private static final Profile EMPTY_PROFILE = new Profile(List.of(), null);

  private final TreeBuilder tree;

  TypeBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Profile profile(ProfileContext rule) {
    return rule.objectType() == null
        ? profile(rule.parameters())
        : new Profile(parameters(rule.parameters()), visit(rule.objectType()));
  }

  Profile profile(@Nullable ParametersContext rule) {
    return rule == null ? EMPTY_PROFILE : new Profile(parameters(rule), null);
  }

  List<Parameter> discriminants(@Nullable DiscriminantsContext rule) {
    return rule == null ? List.of() : parameters(rule.parameters());
  }

  private List<Parameter> parameters(@Nullable ParametersContext rule) {
    return rule == null ? List.of() : Lists.flatMap(rule.parameter(), this::parameter);
  }

  List<Parameter> parameter(ParameterContext rule) {
    Parameter.Mode mode = mode(rule);
    TypeDefinition type = visit(rule.objectType());
    Expression initial = tree.expressions.optional(rule.expression());
    return Lists.map(
        tree.leaves.identifiers(rule.identifiers()),
        name -> new Parameter(name, mode, type, initial));
  }

  private static Parameter.Mode mode(ParameterContext rule) {
    if (rule.OUT() == null) {
      return Parameter.Mode.IN;
    }
    return rule.IN() == null ? Parameter.Mode.OUT : Parameter.Mode.IN_OUT;
  }

  @Override
  public TypeDefinition visitObjectType(ObjectTypeContext rule) {
    return rule.name() == null
        ? visit(rule.accessType())
        : new TypeDefinition.Indication(
            tree.expressions.indication(rule.name(), rule.constraint()));
  }

  @Override
  public TypeDefinition visitEnumerationType(EnumerationTypeContext rule) {
    return new TypeDefinition.Enumeration(
        Lists.map(rule.enumerationLiteral(), literal -> tree.leaves.identifier(literal.start)));
  }

  @Override
  public TypeDefinition visitSignedType(SignedTypeContext rule) {
    return new TypeDefinition.Signed(tree.expressions.visit(rule.range()));
  }

  @Override
  public TypeDefinition visitModularType(ModularTypeContext rule) {
    return new TypeDefinition.Modular(tree.expressions.visit(rule.value()));
  }

  @Override
  public TypeDefinition visitRealType(RealTypeContext rule) {
    return new TypeDefinition.Real();
  }

  @Override
  public TypeDefinition visitArrayType(ArrayTypeContext rule) {
    return new TypeDefinition.Array(
        tree.expressions.all(rule.discreteRange()), visit(rule.objectType()));
  }

  @Override
  public TypeDefinition visitNamedAccessType(NamedAccessTypeContext rule) {
    return visit(rule.accessType());
  }

  @Override
  public TypeDefinition visitAccessToObject(AccessToObjectContext rule) {
    return new TypeDefinition.Access(tree.expressions.visit(rule.subtypeIndication()));
  }

  @Override
  public TypeDefinition visitAccessToSubprogram(AccessToSubprogramContext rule) {
    return new TypeDefinition.AccessToSubprogram(profile(rule.profile()));
  }

  @Override
  public TypeDefinition visitRecordOrPrivateType(RecordOrPrivateTypeContext rule) {
    boolean tagged = rule.TAGGED() != null;
    return rule.PRIVATE() != null
        ? new TypeDefinition.Partial(tagged)
        : new TypeDefinition.Composite(tagged, components(rule.recordDefinition()));
  }

  @Override
  public TypeDefinition visitIncompleteTaggedType(IncompleteTaggedTypeContext rule) {
    return new TypeDefinition.Partial(true);
  }

  @Override
  public TypeDefinition visitDerivedType(DerivedTypeContext rule) {
    return new TypeDefinition.Derived(
        tree.expressions.visit(rule.subtypeIndication()),
        tree.expressions.all(rule.name()),
        components(rule.recordDefinition()),
        rule.PRIVATE() != null);
  }

  @Override
  public TypeDefinition visitInterfaceType(InterfaceTypeContext rule) {
    return new TypeDefinition.Interface(tree.expressions.all(rule.name()));
  }

  private List<Declaration> components(@Nullable RecordDefinitionContext rule) {
    return rule == null ? List.of() : Lists.flatMap(rule.component(), this::component);
  }

  private List<Declaration> component(ComponentContext rule) {
    if (rule.variantPart() != null) {
      return Lists.flatMap(rule.variantPart().component(), this::component);
    }
    return rule.NULL() != null ? List.of() : tree.declarations.visit(rule);
  }
}
