package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Parameter;
import rendez.extractor.ada.syntax.Profile;

/** Resolves parameter lists, and tells when two of them conform (RM 6.1, 6.3.1). */
final class Profiles {
  private final Expressions expressions;

  Profiles(Expressions expressions) {
    this.expressions = expressions;
  }

  Subprogram subprogram(String name, Profile profile) {
    Subprogram subprogram =
        new Subprogram(name, expressions.span(), expressions.scope().home().owner());
    List<Datum> parameters = new ArrayList<>();
    for (Parameter parameter : profile.parameters()) {
      Datum.Role role =
          parameter.mode() == Parameter.Mode.IN
              ? Datum.Role.IN_PARAMETER
              : Datum.Role.OUT_PARAMETER;
      parameters.add(datum(parameter, role, subprogram));
    }
    subprogram.declareProfile(
        parameters,
        profile.result() == null ? null : new Subtypes(expressions).of(profile.result()));
    return subprogram;
  }

  Datum datum(Parameter parameter, Datum.Role role, Entity owner) {
    Type type = new Subtypes(expressions).of(parameter.type());
    Datum datum =
        new Datum(
            owner.name() + "." + parameter.name().text(), expressions.span(), role, type, owner);
    if (parameter.initial() != null) {
      datum.define(type, expressions.term(parameter.initial(), type));
    }
    if (role == Datum.Role.DISCRIMINANT) {
      expressions.library().constants().apply(datum);
    }
    return datum;
  }

  static boolean conform(Subprogram one, Subprogram other) {
    return conform(one.parameters(), other.parameters())
        && agree(one.resultType(), other.resultType());
  }

  static boolean conform(List<Datum> one, List<Datum> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> agree(one.get(i).type(), other.get(i).type()));
  }

  /**
   * The declaration that a body completes. Where types from outside the tree hide whether the
   * profiles conform, the parameter names decide, since a completion must repeat them.
   */
  static @Nullable Subprogram completedBy(Subprogram body, List<Subprogram> declarations) {
    List<String> names = body.parameters().stream().map(Names::key).toList();
    Subprogram likely = null;
    for (Subprogram declared : declarations) {
      if (!names.equals(declared.parameters().stream().map(Names::key).toList())) {
        continue;
      }
      if (conform(body, declared)) {
        return declared;
      }
      if (mayConform(body, declared)) {
        likely = declared;
      }
    }
    return likely;
  }

  private static boolean mayConform(Subprogram one, Subprogram other) {
    return Fit.of(one.resultType(), other.resultType()) < Fit.NO
        && IntStream.range(0, one.parameters().size())
            .allMatch(
                i ->
                    Fit.of(one.parameters().get(i).type(), other.parameters().get(i).type())
                        < Fit.NO);
  }

  private static boolean agree(Type one, Type other) {
    return Fit.same(one, other) && one.isClassWide() == other.isClassWide();
  }
}
