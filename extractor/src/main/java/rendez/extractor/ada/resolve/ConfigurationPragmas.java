package rendez.extractor.ada.resolve;

import java.util.List;
import java.util.Locale;
import rendez.extractor.ada.syntax.Declaration;
import rendez.solver.model.Policies;
import rendez.solver.model.Scheduling;

/**
 * Reads the policies that configuration pragmas set for the whole program (RM D.2 to D.4, D.13).
 */
final class ConfigurationPragmas {
  private ConfigurationPragmas() {}

  static Policies policies(List<Declaration.Pragma> pragmas) {
    Scheduling dispatching = Policies.DEFAULT.dispatching();
    boolean priorityQueuing = Policies.DEFAULT.priorityQueuing();
    Policies.Locking locking = Policies.DEFAULT.locking();
    for (Declaration.Pragma pragma : pragmas) {
      String argument =
          pragma.arguments().isEmpty() ? "" : Names.text(pragma.arguments().get(0).value());
      switch (pragma.name().key() + " " + argument.toLowerCase(Locale.ROOT)) {
        case "ravenscar ",
            "profile ravenscar",
            "profile jorvik",
            "profile gnat_extended_ravenscar" -> {
          dispatching = Scheduling.PREEMPTIVE;
          locking = Policies.Locking.CEILING;
        }
        case "task_dispatching_policy fifo_within_priorities" ->
            dispatching = Scheduling.PREEMPTIVE;
        case "task_dispatching_policy non_preemptive_fifo_within_priorities" ->
            dispatching = Scheduling.NON_PREEMPTIVE;
        case "queuing_policy priority_queuing" -> priorityQueuing = true;
        case "locking_policy ceiling_locking" -> locking = Policies.Locking.CEILING;
        case "locking_policy concurrent_readers_locking" ->
            locking = Policies.Locking.CONCURRENT_READERS;
        default -> {}
      }
    }
    return new Policies(dispatching, priorityQueuing, locking);
  }
}
