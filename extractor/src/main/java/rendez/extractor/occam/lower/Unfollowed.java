package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import rendez.extractor.occam.network.NetworkProblem;
import rendez.extractor.occam.network.Stranger;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.timing.Estimates;

/** Stands in for the calls whose code is not followed. */
final class Unfollowed {
  /** The library PROCs that are known by their names to change none of their parameters. */
  private static final Pattern ONLY_READS =
      Pattern.compile(
          "(out|cursor|erase|so\\.write|ss\\.write|write|print|trace)\\b.*|ASSERT|SETPRI|SETAFF");

  private Unfollowed() {}

  static void missing(
      Cursor at, Construct.Call call, List<Value> actuals, List<Formal> formals, boolean lasting) {
    boolean endless = lasting && !call.name().startsWith("out.");
    if (!assume(at, call, actuals, formals, endless)) {
      if (formals.isEmpty()) {
        reportSilent(at, call);
      }
    } else if (at.job.missing.add(call.name() + endless)) {
      at.report(
          NetworkProblem.MISSING_PROC,
          call.span(),
          "The source of '"
              + call.name()
              + "' was not found, so it is taken to "
              + (endless
                  ? "input and output on its channels for ever"
                  : "use each of its channels once")
              + ". Add its file to the paths, or its directory with -I.");
    }
  }

  /** A PROC without source or channels takes next to no time, which is wrong if it waits. */
  private static void reportSilent(Cursor at, Construct.Call call) {
    String name = call.name();
    if (name.equals("SETPRI") || name.equals("INCPRI") || name.equals("DECPRI")) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          call.span(),
          name + " is left out: only PRI PAR sets priorities.");
    } else if (!at.timed
        && !name.equals(name.toUpperCase(Locale.ROOT))
        && at.job.missing.add(name)) {
      at.report(
          NetworkProblem.MISSING_PROC,
          call.span(),
          "The source of '"
              + name
              + "' was not found, so it is taken as a short computation."
              + " Add its directory with -I, or '-- rendez: time T'.");
    }
  }

  static void recursive(
      Cursor at, Construct.Call call, List<Value> actuals, List<Formal> formals, boolean lasting) {
    boolean talks = assume(at, call, actuals, formals, lasting);
    at.report(
        ExtractionProblem.RECURSION_CUT,
        call.span(),
        "How deep '"
            + call.name()
            + "' calls itself is not constant, so this call is not followed"
            + (talks ? ", and is taken only to input and output on its channels." : "."));
  }

  /** Makes the variables unknown that the call may change. */
  static void forget(Cursor at, Construct.Call call, List<Value> actuals, List<Formal> formals) {
    for (int i = 0; i < actuals.size(); i++) {
      if (i < formals.size()
          ? formals.get(i).mode() != Formal.Mode.VAL
          : !ONLY_READS.matcher(call.name()).matches()) {
        at.emit(Parts.assign(call.span(), actuals.get(i), Value.opaque()));
      }
    }
  }

  /** Tells whether it has channels. */
  private static boolean assume(
      Cursor at, Construct.Call call, List<Value> actuals, List<Formal> formals, boolean endless) {
    List<Stranger.End> ends = new ArrayList<>();
    for (int i = 0; i < actuals.size(); i++) {
      Value actual = actuals.get(i);
      Direction mark =
          call.actuals().get(i) instanceof Term.Directed directed
              ? directed.direction()
              : i < formals.size() ? formals.get(i).direction() : Direction.UNMARKED;
      for (Value end : Parts.ends(actual, at.reach).values()) {
        if (end.sort() instanceof Sort.Channel channel) {
          Boolean inputs = channel.inputs();
          if (actual.sort().innermost() instanceof Sort.Bundle bundle) {
            inputs = inputs == null ? null : (Boolean) (inputs == bundle.server());
          } else if (mark != Direction.UNMARKED) {
            inputs = Sorts.inputs(mark);
          }
          ends.add(new Stranger.End(end.channel(), inputs));
        }
      }
    }
    if (ends.isEmpty()) {
      at.estimate(call.span(), Estimates.FOREIGN_CALL);
    } else {
      at.emit(at.job.sketch.assume(new Stranger(call.span(), at.reach, ends, endless)));
    }
    forget(at, call, actuals, formals);
    return !ends.isEmpty();
  }
}
