package rendez.solver.srn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Network;

/** A phase of a {@link Service}, with its state in the iteration. */
final class Stage {
  final Service service;
  final Network.Phase phase;

  /** Whether the task's own caller is blocked during this phase. */
  final boolean holdsCaller;

  final @Nullable Stage previous;
  final List<Request> calls = new ArrayList<>();

  /** The requests for slices of a shared processor, if there are any. */
  @Nullable Request slices;

  /** x: the mean length, with included service. */
  double time;

  double variance;

  /** The part of the length that is spent in queues, at any depth. */
  double queued;

  Stage(Service service, Network.Phase phase) {
    this.service = service;
    this.phase = phase;
    this.previous = service.stages.isEmpty() ? null : service.stages.get(service.stages.size() - 1);
    this.holdsCaller = previous == null && service.station.isServer();
  }

  /** The number of slices into which the calls cut the phase (Woodside 1995, eq. 6). */
  double sliceCount() {
    double count = 1;
    for (Request call : calls) {
      count += call.count;
    }
    return count;
  }

  /** The mean residual life, times the length (Woodside 1995, eq. 12). */
  double halfSecondMoment() {
    return (time * time + variance) / 2;
  }
}
