package rendez.solver.model;

import java.util.List;

/** One choice of a {@link Step.Select}. Guards are evaluated once, when the select starts. */
public sealed interface Alternative {
  Expr guard();

  /** What runs after this alternative is taken. */
  List<Step> after();

  /** Takes a call. {@code after} starts its second phase. */
  record Accepting(Expr guard, Step.Accept accept, List<Step> after) implements Alternative {}

  /** Taken if no call comes in time. */
  record Timeout(Expr guard, Step.Sleep sleep, List<Step> after) implements Alternative {}

  /** Taken at once if no call is waiting. */
  record Otherwise(Expr guard, List<Step> after) implements Alternative {}

  /** Ends the task once nothing can call it any more. */
  record Terminate(Expr guard) implements Alternative {
    @Override
    public List<Step> after() {
      return List.of();
    }
  }
}
