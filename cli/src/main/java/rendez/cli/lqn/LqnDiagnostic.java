package rendez.cli.lqn;

import java.util.List;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** Where an LQN file and its network differ. Each keeps the means, and changes something else. */
enum LqnDiagnostic implements DiagnosticKind {
  /** Several activities before a reply were read as one phase. */
  LQN_ACTIVITIES_MERGED(
      "rendez has one phase before a reply. It joins the activities there into one phase with the"
          + " same mean times and calls, but not their order"),
  /** A periodic task was written as one that thinks. */
  LQN_PERIOD(
      "LQN has no periods. Each is written as an exponential think time that fills the period when"
          + " no call waits"),
  /** A sleep was written as exponential. */
  LQN_SLEEP("LQN has only exponential sleeps. Other sleeps keep just their mean"),
  /** A communication delay was written as a sleep. */
  LQN_TRANSIT(
      "LQN has no communication delays. Each is written as a think time of the calling phase"),
  /** A fixed phase was written as a stochastic one. */
  LQN_FRACTIONAL_CALLS(
      "A deterministic LQN phase makes whole numbers of calls. Other fixed phases are written as"
          + " stochastic"),
  /** The third and later phases were written as one. */
  LQN_PHASES("LQN has three phases. Any later ones are joined to the third"),
  /** Sharing was written as order of arrival. */
  LQN_SHARING(
      "LQN shares time only on a processor without priorities. Elsewhere, equals are served in"
          + " order of arrival");

  private static final int NAMES_SHOWN = 6;

  private final String sentence;

  LqnDiagnostic(String sentence) {
    this.sentence = sentence;
  }

  @Override
  public Diagnostic.Severity severity() {
    return Diagnostic.Severity.WARNING;
  }

  /** One diagnostic for all the parts that it applies to. */
  Diagnostic about(List<String> names) {
    int shown = Math.min(names.size(), NAMES_SHOWN);
    String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return at(null, sentence + ": " + String.join(", ", names.subList(0, shown)) + rest + ".");
  }
}
