package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Gives the PROCs without source a direction for each channel, and a behaviour. */
final class Strangers {
  private final Sketch sketch;
  private final Set<Integer> read;
  private final Set<Integer> written;

  private Strangers(Sketch sketch) {
    this.sketch = sketch;
    read = sketch.channelsOf(use -> use.kind.receives());
    written = sketch.channelsOf(use -> use.kind == Use.Kind.OUTPUT);
  }

  /** The steps of each, by its key. */
  static Map<String, List<Step>> behaviours(Sketch sketch) {
    Strangers strangers = new Strangers(sketch);
    for (Stranger stranger : sketch.strangers.values()) {
      stranger.ends().stream()
          .filter(end -> end.inputs() != null)
          .forEach(end -> strangers.note(stranger, end, Boolean.TRUE.equals(end.inputs())));
    }
    Map<String, List<Step>> bodies = new HashMap<>();
    sketch.strangers.forEach((key, stranger) -> bodies.put(key, strangers.behaviour(stranger)));
    return bodies;
  }

  private List<Step> behaviour(Stranger stranger) {
    Span span = stranger.span();
    List<Step> all = new ArrayList<>();
    List<Alternative> inputs = new ArrayList<>();
    List<List<Step>> parts = new ArrayList<>();
    for (Stranger.End end : stranger.ends()) {
      boolean in = end.inputs() != null ? end.inputs() : inputs(stranger, end);
      note(stranger, end, in);
      Use use =
          sketch.use(in ? Use.Kind.INPUT : Use.Kind.OUTPUT, span, stranger.reach(), end.channel());
      all.add(in ? use.accept(List.of()) : use.call());
      if (in) {
        inputs.add(new Alternative.Accepting(Expr.TRUE, use.accept(List.of()), List.of()));
      } else {
        parts.add(List.of(use.call()));
      }
    }
    Step work = Estimates.work(span, Estimates.FOREIGN_CALL);
    if (!stranger.endless()) {
      all.add(work);
      return all;
    }
    // Inputs beside outputs, so that a ring of such processes needs none to go first.
    if (!inputs.isEmpty()) {
      parts.add(
          List.of(
              inputs.size() == 1
                  ? ((Alternative.Accepting) inputs.get(0)).accept()
                  : StepShapes.alt(span, inputs, true)));
    }
    List<Step> round = new ArrayList<>(StepShapes.parallel(span, parts));
    round.add(work);
    return List.of(new Step.Loop(span, null, round));
  }

  /** The opposite of the other end. Failing that, inputs stand before outputs, as is the custom. */
  private boolean inputs(Stranger stranger, Stranger.End end) {
    List<Integer> channels = channels(stranger, end);
    long unread = channels.stream().filter(c -> written.contains(c) && !read.contains(c)).count();
    long unwritten =
        channels.stream().filter(c -> read.contains(c) && !written.contains(c)).count();
    boolean outside =
        channels.stream().anyMatch(c -> sketch.channels().group(c).kind() == Channels.Kind.OUTSIDE);
    if (unread != unwritten) {
      // The other end of an outside channel is not in the program, so its uses are of this end.
      return (unread > unwritten) != outside;
    }
    int place = stranger.ends().indexOf(end);
    int size = stranger.ends().size();
    return place < size / 2;
  }

  private void note(Stranger stranger, Stranger.End end, boolean inputs) {
    (inputs ? read : written).addAll(channels(stranger, end));
  }

  private List<Integer> channels(Stranger stranger, Stranger.End end) {
    return stranger.reach().points(end.channel()).stream()
        .flatMapToInt(point -> Arrays.stream(sketch.channels().numbers(point, end.channel())))
        .mapToObj(sketch.channels()::identity)
        .toList();
  }
}
