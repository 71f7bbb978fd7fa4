package rendez.extractor.stated;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Gives the calls of a program their stated budgets: first by entry, then by statement. */
final class Budgets extends Rewriter {
  private record Rule(Stated stated, Predicate<Step.Call> covers) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Set<Stated> used = new HashSet<>();

  private Budgets() {}

  static Program apply(
      Configuration configuration, CodeNames code, Program program, Consumer<Diagnostic> problems) {
    List<Stated> values = new ArrayList<>(configuration.values(Annotation.Budget.class));
    if (values.isEmpty()) {
      return program;
    }
    values.sort(
        Comparator.comparing(stated -> !(Address.of(stated.name()) instanceof Address.Whole)));
    Budgets budgets = new Budgets();
    Names<ReportNames.Served> entries = new ReportNames(program).entries();
    for (Stated stated : values) {
      try {
        budgets.rules.add(new Rule(stated, covered(Address.of(stated.name()), code, entries)));
      } catch (Mismatch mismatch) {
        problems.accept(mismatch.about(stated));
      }
    }
    Program budgeted = budgets.program(program);
    Mismatch idle =
        new Mismatch(
            ConfigurationProblem.UNUSED_VALUE,
            "has a budget that is not checked: the program makes no such entry call or protected call.");
    budgets.rules.stream()
        .map(Rule::stated)
        .filter(stated -> !budgets.used.contains(stated))
        .map(idle::about)
        .forEach(problems);
    return budgeted;
  }

  private static Predicate<Step.Call> covered(
      Address address, CodeNames code, Names<ReportNames.Served> entries) throws Mismatch {
    if (address instanceof Address.Whole whole) {
      List<ReportNames.Served> called =
          entries.find(whole.name(), "entry or protected operation of the program");
      return call ->
          called.stream()
              .anyMatch(
                  one ->
                      one.actor().equals(call.target().actor())
                          && one.entry().equals(call.target().entry()));
    }
    Span statement = code.find(address, Subject.BUDGET).get(0).span();
    return call -> statement.contains(call.span().start());
  }

  @Override
  protected List<Step> step(Step step) {
    if (!(step instanceof Step.Call call)) {
      return List.of(step);
    }
    Step.Call budgeted = call;
    for (Rule rule : rules) {
      if (rule.covers().test(call)) {
        used.add(rule.stated());
        budgeted = ((Annotation.Budget) rule.stated().value()).applyTo(budgeted);
      }
    }
    return List.of(budgeted);
  }

  @Override
  protected Step trigger(Step trigger) {
    return step(trigger).get(0);
  }
}
