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
  private final Transit transit;
  private final Channels channels;
  private final ChannelFolding folding;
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
    this.transit = transit;
    channels = new Channels(program);
    folding = new ChannelFolding(program, channels, transit);
    plans = Planner.plan(folding.program());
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
    ChannelShapes.refuse(source, channels, folding);
    CallCycles.refuse(layout);
    for (Plan plan : plans.all()) {
      Work life = plan.flow().wholeLife();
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
    return ChannelFigures.restore(
        source,
        channels,
        transit,
        new FigureReader(plans, layout, transits, solution).read(background.read(solution)));
  }
}
