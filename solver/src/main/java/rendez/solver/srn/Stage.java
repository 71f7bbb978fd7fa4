package rendez.solver.srn;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Network;

/** A phase of a {@link Service}, with its state in the iteration. */
final class Stage {
  final Service service;
  final Network.Phase phase;

  /** Whether the task's own caller is blocked during this phase. */
  final boolean holdsCaller;

  final @Nullable Stage previous;
  final Request[] calls;

  /** The number of slices into which the calls cut the phase (Woodside 1995, eq. 6). */
  final double sliceCount;

  /** The requests for slices of a shared processor, if there are any. */
  @Nullable Request slices;

  /** x: the mean length, with included service. */
  double time;

  double variance;

  /** The part of the length that is spent in queues, at any depth. */
  double queued;

  Stage(Service service, Network.Phase phase, @Nullable Stage previous) {
    this.service = service;
    this.phase = phase;
    this.previous = previous;
    this.holdsCaller = previous == null && service.station.isServer();
    this.calls = new Request[phase.calls().size()];
    double count = 1;
    for (Network.Call call : phase.calls()) {
      count += call.count();
    }
    this.sliceCount = count;
  }

  /** The mean residual life, times the length (Woodside 1995, eq. 12). */
  double halfSecondMoment() {
    return (time * time + variance) / 2;
  }
}
