package rendez.extractor.occam.lower;

import java.util.List;
import rendez.extractor.occam.network.Use;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** Lowers claims and barriers. */
final class Sharing {
  private Sharing() {}

  static void claim(Cursor at, Construct.Claim claim) {
    Span header = claim.header();
    Value end = at.value(claim.channel());
    List<Expr> channels = Parts.ends(end, at.reach).values().stream().map(Value::channel).toList();
    boolean server =
        end.sort() instanceof Sort.Bundle bundle
            ? bundle.server()
            : claim.direction() == Direction.INPUT
                || claim.body() instanceof Construct.Input
                || (end.sort() instanceof Sort.Channel channel
                    && Boolean.TRUE.equals(channel.inputs()));
    Expr lock = channels.isEmpty() ? Expr.UNKNOWN : channels.get(0);
    boolean answers = !server && end.sort() instanceof Sort.Bundle;
    at.emit(
        Outputs.budgeted(
            at,
            at.use(server ? Use.Kind.CLAIM_SERVER : Use.Kind.CLAIM_CLIENT, header, lock).call()));
    if (answers) {
      channels.forEach(channel -> at.emit(at.use(Use.Kind.HOLD, header, channel).call()));
    }
    at.but(copy -> copy.claim = answers ? new Cursor.Claim() : at.claim).lower(claim.body());
    at.emit(
        at.use(server ? Use.Kind.RELEASE_SERVER : Use.Kind.RELEASE_CLIENT, header, lock).call());
  }

  static void sync(Cursor at, Construct.Sync sync) {
    Expr barrier = at.value(sync.barrier()).channel();
    Times.communicate(at, sync.span());
    if (!isFollowed(at, barrier)) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          sync.span(),
          "Who is enrolled on this barrier is not known, so the SYNC is taken not to wait.");
      return;
    }
    at.emit(Outputs.budgeted(at, at.use(Use.Kind.SYNC, sync.span(), barrier).call()));
  }

  static void resign(Cursor at, Construct.Resign resign) {
    Expr barrier = at.value(resign.barrier()).channel();
    if (!isFollowed(at, barrier)) {
      at.lower(resign.body());
      return;
    }
    at.emit(at.use(Use.Kind.RESIGN, resign.span(), barrier).call());
    at.lower(resign.body());
    at.emit(at.use(Use.Kind.ENROLL, resign.span(), barrier).call());
  }

  private static boolean isFollowed(Cursor at, Expr barrier) {
    return !(barrier instanceof Expr.Unknown) && !at.row().instances().onDemand();
  }
}
