package rendez.cli.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.CallSite;
import rendez.solver.model.Program;

/**
 * Finds which edits cause each change by trying them: the new version is solved without an edit,
 * and what that leaves unexplained, the base with the edit alone.
 */
final class Attribution {
  /** More edits than this are tried in halves first, since most have no effect. */
  private static final int TRIED_SINGLY = 8;

  private static final int MOST_CAUSES = 5;
  private static final double LEAST_SHARE = 0.1;

  /** The budgets, in trials that are solved and in lines that are extracted. */
  private static final int MOST_SOLVED = 40;

  private static final int MOST_LINES = 1_500_000;
  private static final int LEAST_TRIALS = 8;
  private static final int MOST_TRIALS = 300;

  /** A version that has been solved. */
  record Solved(Version version, Extraction extraction, Side side) {}

  /** A call that changed, on the sides that have it. */
  record Shift(@Nullable CallSite before, @Nullable CallSite after) {}

  private record Effect(Edit edit, double share) {}

  private final Solving solving;
  private final Solved base;
  private final Solved head;
  private final Map<Shift, List<Effect>> effects = new HashMap<>();
  private int trials;
  private int solves = MOST_SOLVED;
  private boolean cutShort;

  Attribution(Solving solving, Solved base, Solved head, List<Edit> edits, List<Shift> shifts) {
    this.solving = solving;
    this.base = base;
    this.head = head;
    int lines = Math.max(1, head.extraction().coverage().lines());
    trials = Math.max(LEAST_TRIALS, Math.min(MOST_TRIALS, MOST_LINES / lines));
    if (edits.size() == 1) {
      shifts.forEach(shift -> effects.put(shift, List.of(new Effect(edits.get(0), 1))));
    } else {
      search(edits, shifts, true);
      search(edits, shifts.stream().filter(shift -> !effects.containsKey(shift)).toList(), false);
    }
  }

  /** The weightiest first; of equals, a statement before the construct around it. */
  List<Edit> causes(Shift shift) {
    return effects.getOrDefault(shift, List.of()).stream()
        .sorted(
            Comparator.comparingLong((Effect one) -> -Math.round(20 * Math.min(1, one.share())))
                .thenComparing(
                    one -> one.edit() instanceof SourceEdit edit && !edit.phrase().standsAlone()))
        .limit(MOST_CAUSES)
        .map(Effect::edit)
        .toList();
  }

  /** Whether the budget ran out before every edit had been tried. */
  boolean isCutShort() {
    return cutShort;
  }

  private void search(List<Edit> edits, List<Shift> shifts, boolean undo) {
    if (shifts.isEmpty()) {
      return;
    }
    int size = edits.size() <= TRIED_SINGLY ? 1 : (edits.size() + 1) / 2;
    for (int i = 0; i < edits.size(); i += size) {
      if (trials <= 0 || solves <= 0) {
        cutShort = true;
        return;
      }
      List<Edit> some = edits.subList(i, Math.min(edits.size(), i + size));
      Side trial = trial(some, undo);
      Map<Shift, Double> shares = trial == null ? Map.of() : shares(trial, shifts, undo);
      if (some.size() == 1) {
        shares.forEach(
            (shift, share) -> {
              if (share > 0) {
                effects
                    .computeIfAbsent(shift, unused -> new ArrayList<>())
                    .add(new Effect(some.get(0), share));
              }
            });
      } else if (trial == null || !shares.isEmpty()) {
        search(some, shifts, undo);
      }
    }
  }

  /** Null if the edits do not make a program without the others. */
  private @Nullable Side trial(List<Edit> edits, boolean undo) {
    trials--;
    Solved from = undo ? head : base;
    Version version = undo ? Edit.undo(head.version(), edits) : Edit.redo(base.version(), edits);
    try {
      Extraction extraction = Extractor.extract(version.tree(), version.inputs());
      if (extraction.coverage().filesParsed() < from.extraction().coverage().filesParsed()) {
        return null;
      }
      Program program = Models.orderedAs(head.extraction().program(), extraction.program());
      if (Models.same(program, from.extraction().program())) {
        return from.side();
      }
      solves--;
      return new Side(Delay.of(solving.predict(program)), List.of(), version.texts());
    } catch (ExtractionException noProgram) {
      return null;
    }
  }

  /** The share of each shift that a trial covers, where that is more than noise. */
  private Map<Shift, Double> shares(Side trial, List<Shift> shifts, boolean undo) {
    Side from = (undo ? head : base).side();
    Side to = (undo ? base : head).side();
    Map<Delay, Delay> fromTrial = CallMatcher.match(trial, from).pairs();
    Map<Delay, Delay> toTrial = CallMatcher.match(trial, to).pairs();
    Map<CallSite, Delay> starts = bySite(from);
    Map<CallSite, Delay> ends = bySite(to);
    Map<Shift, Double> shares = new HashMap<>();
    for (Shift shift : shifts) {
      Delay start = starts.get(undo ? shift.after() : shift.before());
      Delay end = ends.get(undo ? shift.before() : shift.after());
      double share;
      if (start == null) {
        share = toTrial.containsKey(end) ? 1 : 0;
      } else if (end == null) {
        share = fromTrial.containsKey(start) ? 0 : 1;
      } else {
        share = share(start, fromTrial.get(start), end);
      }
      if (Math.abs(share) >= LEAST_SHARE) {
        shares.put(shift, share);
      }
    }
    return shares;
  }

  private static double share(Delay start, @Nullable Delay tried, Delay end) {
    if (tried == null) {
      return 0;
    } else if (start.mean() == null || end.mean() == null || tried.mean() == null) {
      boolean flips = (tried.mean() == null) != (start.mean() == null);
      return flips && (tried.mean() == null) == (end.mean() == null) ? 1 : 0;
    }
    double whole = end.mean() - start.mean();
    double part = tried.mean() - start.mean();
    boolean clear = Math.abs(part) > Math.min(Tolerance.noise(start, tried), 0.6 * Math.abs(whole));
    return clear && whole != 0 ? part / whole : 0;
  }

  private static Map<CallSite, Delay> bySite(Side side) {
    Map<CallSite, Delay> calls = new HashMap<>();
    side.calls().forEach(call -> calls.put(call.site(), call));
    return calls;
  }
}
