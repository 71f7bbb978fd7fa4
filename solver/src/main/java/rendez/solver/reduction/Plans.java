package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;

/** The {@link Plan} of every actor of a program, by name. */
record Plans(Program program, Rows rows, StaticValues values, Map<String, Plan> byName) {
  Plan of(String actor) {
    return requireNonNull(byName.get(actor), actor);
  }

  Collection<Plan> all() {
    return byName.values();
  }

  /**
   * Whether the called entry goes on being served, so that the call is not start-up or shutdown.
   */
  boolean isSteady(Item.Use use) {
    return of(use.site().server()).services().containsKey(use.entry());
  }

  /** Whether the work sets any other actor going in the steady state. */
  boolean drives(Work work) {
    return work.all(Item.Use.class).keySet().stream().anyMatch(this::isSteady)
        || work.all(Item.Start.class).keySet().stream()
            .anyMatch(start -> of(start.task()).life() == Plan.Life.REMADE);
  }
}
