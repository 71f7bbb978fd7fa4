package rendez.extractor.occam.lower;

import rendez.extractor.occam.network.Sketch;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.FileFault;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Span;

/** Lowers a process of any kind. */
final class Processes {
  private Processes() {}

  static void lower(Cursor at, Construct process) {
    try {
      dispatch(at, process);
    } catch (RuntimeException | StackOverflowError failure) {
      throw FileFault.at(process.span(), failure);
    }
  }

  private static void dispatch(Cursor at, Construct process) {
    Span span = process.span();
    if (!at.job.hasRoom(span)) {
      return;
    }
    if (process instanceof Construct.Scoped scoped) {
      Declarations.declare(at, scoped.specifications()).lower(scoped.body());
    } else if (process instanceof Construct.Call call) {
      Calls.lower(at, call);
    } else if (process instanceof Construct.Input || process instanceof Construct.CaseInput) {
      Receivers.lower(at.inSequence(), process);
    } else if (process instanceof Construct.Delay delay) {
      at.emit(Times.sleep(at, delay));
    } else if (process instanceof Construct.Processor processor) {
      Parallels.seat(at, processor);
    } else if (process instanceof Construct.Claim claim
        && claim.body().span().line() == span.line()) {
      // An annotation on this line is for the input or output.
      work(at, claim);
    } else {
      work(Times.spend(at, header(process)), process);
    }
  }

  /** Lowers a process whose stated time comes before it. */
  private static void work(Cursor at, Construct process) {
    Span span = process.span();
    if (process instanceof Construct.Assign assign) {
      Assignments.lower(at.inSequence(), assign);
    } else if (process instanceof Construct.Output output) {
      Outputs.lower(at.inSequence(), output);
    } else if (process instanceof Construct.Seq seq) {
      Loops.sequence(at, seq);
    } else if (process instanceof Construct.While loop) {
      Loops.repeat(at.inSequence(), loop);
    } else if (process instanceof Construct.If choice) {
      Choices.conditional(at, choice);
    } else if (process instanceof Construct.Case choice) {
      Choices.selection(at, choice);
    } else if (process instanceof Construct.Alt alt) {
      Alts.lower(at.inSequence(), alt);
    } else if (process instanceof Construct.Par par) {
      Parallels.lower(at, par);
    } else if (process instanceof Construct.Forking forking) {
      Forks.forking(at.inSequence(), forking);
    } else if (process instanceof Construct.Fork fork) {
      Forks.fork(at.inSequence(), fork);
    } else if (process instanceof Construct.Claim claim) {
      Sharing.claim(at.inSequence(), claim);
    } else if (process instanceof Construct.Sync sync) {
      Sharing.sync(at, sync);
    } else if (process instanceof Construct.Resign resign) {
      Sharing.resign(at.inSequence(), resign);
    } else if (process instanceof Construct.Stop) {
      at.emit(Sketch.stop(span));
    } else if (process instanceof Construct.Suspend) {
      at.report(
          ExtractionProblem.NOT_MODELLED, span, "SUSPEND is left out: the mobile process goes on.");
    } else if (process instanceof Construct.Assembly) {
      at.estimate(span, Estimates.CALL);
    }
  }

  /** The lines on which an annotation is for the process as a whole. */
  private static Span header(Construct process) {
    Span span = process.span();

    return Texts.components(process).isEmpty()
        ? span
        : new Span(span.file(), span.line(), span.column(), span.line(), span.column());
  }
}
