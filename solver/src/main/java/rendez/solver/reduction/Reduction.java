package rendez.solver.reduction;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;

/** A program's Stochastic Rendezvous Network, and the way back from its solution. */
public final class Reduction {
  private final Program source;
  private final Channels channels;
  private final Plans plans;
  private final Placement placement;
  private final Transits transits;
  private final Layout layout;
  private final BackgroundTasks background;

  /** With no time on stated links. */
  public Reduction(Program program) {
    this(program, Transit.NONE);
  }

  public Reduction(Program program, Transit transit) {
    source = program;
    channels = new Channels(program, transit);
    plans = Planner.plan(channels.program());
    placement = new Placement(plans);
    transits = new Transits(transit, channels, plans.rows());
    layout = transits.addTo(new NetworkBuilder(plans, placement).build());
    background = new BackgroundTasks(program);
  }

  /** The network. It has no tasks if the program has no steady activity. */
  public Network network() {
    return background.addedTo(layout.network());
  }

  /** Each assumption of the SRN that the program breaks. */
  public List<Diagnostic> diagnostics() {
    Set<Diagnostic> found = new LinkedHashSet<>();
    new BrokenByStatements(plans, placement, found::add).check();
    new BrokenByActors(plans, placement, found::add).check();
    found.addAll(background.unfelt(layout.network()));
    return List.copyOf(found);
  }

  /** Refuses a network that cannot be solved, and names the cause in the program's terms. */
  public void requireSolvable() throws UnsolvableException {
    ChannelShapes.refuse(source, channels);
    CallCycles.refuse(layout);
    for (Plan plan : plans.all()) {
      Work life = plan.flow().in(Set.of(Flow.Stage.values()));
      if (!life.parts().values().stream().allMatch(Double::isFinite)) {
        throw new UnsolvableException(
            ReductionDiagnostic.SRN_COUNT_OVERFLOW.at(
                plan.actor().span(),
                "The loops and subprogram calls of "
                    + plan.actor().name()
                    + " multiply to more than can be counted. Give the real counts with"
                    + " \"-- rendez: count\"."));
      }
    }
  }

  /** The figures for the program's rows, given the solution of {@link #network}. */
  public Figures figures(NetworkSolution solution) {
    return channels.restore(
        new FigureReader(plans, layout, transits, solution).read(background.read(solution)));
  }
}
