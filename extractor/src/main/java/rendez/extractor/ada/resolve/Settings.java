package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.syntax.Aspect;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;

/** Reads priorities and processors from aspects and pragmas (RM D.1, D.16). */
final class Settings {
  private static final Set<String> HANDLER = Set.of("attach_handler", "interrupt_handler");

  private Settings() {}

  /** Finds the procedures of a protected specification that handle interrupts (RM C.3.1). */
  static void markHandlers(List<Declaration> items, ConcurrentUnit unit) {
    Set<String> names = new HashSet<>();
    for (Declaration item : items) {
      if (item instanceof Declaration.Pragma pragma
          && HANDLER.contains(pragma.name().key())
          && !pragma.arguments().isEmpty()) {
        names.add(Names.text(pragma.arguments().get(0).value()).toLowerCase(Locale.ROOT));
      } else if (item instanceof Declaration.Subprogram procedure
          && procedure.aspects().stream().anyMatch(aspect -> HANDLER.contains(aspect.mark()))) {
        names.add(Declarations.last(procedure.name()).key());
      }
    }
    unit.operations().stream()
        .filter(
            operation -> operation.parameters().isEmpty() && names.contains(Names.key(operation)))
        .forEach(unit.handlers()::add);
  }

  static Map<ConcurrentUnit.Setting, Term> of(
      List<Aspect> aspects, List<Declaration> items, Expressions expressions) {
    List<Aspect> all = new ArrayList<>(aspects);
    for (Declaration item : items) {
      if (item instanceof Declaration.Pragma pragma) {
        Expression value = pragma.arguments().isEmpty() ? null : pragma.arguments().get(0).value();
        all.add(new Aspect(pragma.name().key(), value));
      }
    }
    Map<ConcurrentUnit.Setting, Term> settings = new EnumMap<>(ConcurrentUnit.Setting.class);
    for (Aspect aspect : all) {
      ConcurrentUnit.Setting setting =
          switch (aspect.mark()) {
            case "priority", "interrupt_priority" -> ConcurrentUnit.Setting.PRIORITY;
            case "cpu" -> ConcurrentUnit.Setting.CPU;
            default -> null;
          };
      if (setting != null) {
        settings.put(
            setting,
            aspect.value() == null
                ? Terms.integer(ConcurrentUnit.INTERRUPT_PRIORITY)
                : expressions.term(aspect.value()));
      }
    }
    return settings;
  }
}
