package rendez.solver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One node of a structured body. Conditions, guards and counts are never unknown: where they could
 * be, they are wrapped in an {@link Expr.Fallback}.
 */
public sealed interface Step {
  Span span();

  /** Uses the processor. */
  record Compute(Span span, Time time) implements Step {}

  /** Lets time pass without the processor. */
  record Sleep(Span span, Pause pause) implements Step {}

  /** Sets one cell of a variable. With an unknown index, every cell becomes unknown. */
  record Assign(Span span, String variable, Expr index, Expr value) implements Step {}

  /**
   * Calls an entry or protected operation and blocks until it has been served.
   *
   * @param arguments one for each of the entry's parameters
   * @param results the cells that take parameter values when the call returns
   * @param patience what makes the call timed or conditional
   * @param budget the mean delay that the user allows, in seconds
   * @param tailBudgets the same for percentiles; null if there are none
   * @param reply marks a request: the {@link Entry#id} of the caller's own entry that it accepts
   *     next, with an ordinary step of its own, to get the same server's answer. The caller is
   *     released as usual, but the service in this call's row lasts until that accept has ended.
   * @param link how long the data takes to cross from one processor to another, once both sides are
   *     ready. It holds caller and server but no processor, and counts as service.
   */
  record Call(
      Span span,
      Target target,
      List<Expr> arguments,
      List<Result> results,
      @Nullable Patience patience,
      @Nullable Double budget,
      @Nullable List<TailBudget> tailBudgets,
      @Nullable String reply,
      @Nullable Time link)
      implements Step {
    public Call(
        Span span,
        Target target,
        List<Expr> arguments,
        List<Result> results,
        @Nullable Patience patience,
        @Nullable Double budget,
        @Nullable List<TailBudget> tailBudgets) {
      this(span, target, arguments, results, patience, budget, tailBudgets, null, null);
    }

    /** A call that waits as long as it takes, and has no budget. */
    public static Call plain(Span span, Target target, List<Expr> arguments, List<Result> results) {
      return new Call(span, target, arguments, results, null, null, null);
    }

    public Call withArguments(List<Expr> others) {
      return new Call(span, target, others, results, patience, budget, tailBudgets, reply, link);
    }

    public Call withReply(@Nullable String entry) {
      return new Call(span, target, arguments, results, patience, budget, tailBudgets, entry, link);
    }

    public Call withLink(@Nullable Time time) {
      return new Call(span, target, arguments, results, patience, budget, tailBudgets, reply, time);
    }

    public Call withResults(List<Result> others) {
      return new Call(span, target, arguments, others, patience, budget, tailBudgets, reply, link);
    }

    public Call withPatience(Patience other) {
      return new Call(span, target, arguments, results, other, budget, tailBudgets, reply, link);
    }

    public Call withBudget(double mean) {
      return new Call(span, target, arguments, results, patience, mean, tailBudgets, reply, link);
    }

    /** With this budget in place of any other on the same percentile. */
    public Call withBudget(TailBudget tail) {
      List<TailBudget> tails = new ArrayList<>(tailBudgets == null ? List.of() : tailBudgets);
      tails.removeIf(other -> other.percentile() == tail.percentile());
      tails.add(tail);
      tails.sort(Comparator.comparing(TailBudget::percentile));
      return new Call(
          span, target, arguments, results, patience, budget, List.copyOf(tails), reply, link);
    }
  }

  /** Where the final value of the entry's parameter at {@code position} goes. */
  record Result(int position, String variable, Expr index) {}

  /**
   * When a call gives up, and what follows either way (RM 9.7.2, 9.7.3).
   *
   * @param limit how long it waits for service to start; null if it does not wait at all
   */
  record Patience(@Nullable Pause limit, List<Step> served, List<Step> gaveUp) {}

  /**
   * Waits for a call, and runs {@code body} while the caller is blocked: phase 1.
   *
   * @param member which member of the family; {@link Expr.Member} itself takes a call on any, the
   *     oldest or, in a {@link Select} that is not fair, the one on the lowest member. A server
   *     that must know which it was has its callers pass that as an argument.
   */
  record Accept(Span span, String entry, Expr member, List<Step> body) implements Step {}

  /**
   * Waits for the first of several things, and takes the first open one in the list (RM 9.7.1).
   * With no open alternative it waits for ever.
   *
   * @param fair if true, it takes the call that has waited longest on any open alternative
   */
  record Select(Span span, List<Alternative> alternatives, @Nullable Boolean fair) implements Step {
    public Select(Span span, List<Alternative> alternatives) {
      this(span, alternatives, null);
    }

    public boolean isFair() {
      return Boolean.TRUE.equals(fair);
    }

    public Select withAlternatives(List<Alternative> others) {
      return new Select(span, others, fair);
    }
  }

  /**
   * Runs its branches at the same time, and goes on when all have ended. They are parts of the same
   * instance: they have its {@link Expr.Self}, priority, processor and rows, and may each wait on a
   * different entry or member of it. They may hold any step, other parallels too, but no {@link
   * Leave} or {@link Requeue} goes out of one. A branch that accepts sees the entry's parameters
   * until its next step that takes time or blocks.
   */
  record Parallel(Span span, List<List<Step>> branches) implements Step {}

  /**
   * Runs {@code body}, and abandons it for {@code triggered} if the trigger completes first (RM
   * 9.7.4).
   *
   * @param trigger a {@link Sleep}, or a {@link Call} with no patience
   */
  record Abortable(Span span, Step trigger, List<Step> triggered, List<Step> body)
      implements Step {}

  /**
   * Ends the innermost accept or entry body and moves its caller to another queue (RM 9.5.4). The
   * target has the same parameters or none.
   *
   * @param cancellable whether the caller may still give up there
   */
  record Requeue(Span span, Target target, boolean cancellable) implements Step {}

  /** Runs the first arm whose condition holds, or else {@code otherwise}. */
  record Branch(Span span, List<Arm> arms, List<Step> otherwise) implements Step {}

  /** One arm of a {@link Branch}. */
  record Arm(Span span, Expr condition, List<Step> body) {}

  /**
   * Repeats {@code body} until a {@link Leave} ends it or the count is reached.
   *
   * @param count evaluated once, on entry; a fraction is a mean. Null for no bound.
   */
  record Loop(Span span, @Nullable Expr count, List<Step> body) implements Step {}

  /** A body that a {@link Leave} can end early. */
  record Block(Span span, String label, List<Step> body) implements Step {}

  /** Goes on after the enclosing {@link Block} with this label, in the same body or routine. */
  record Leave(Span span, String label) implements Step {}

  /** Runs a {@link Routine} as part of the current actor. */
  record Invoke(Span span, String routine) implements Step {}

  /**
   * Starts {@code count} instances of a task, from {@code first} on.
   *
   * @param master the label of the running {@link Master} that waits for them; if there is none of
   *     that name, the program as a whole waits
   */
  record Spawn(Span span, String task, Expr first, int count, String master) implements Step {}

  /**
   * Runs {@code body}, then waits until the tasks spawned under this label have ended or all wait
   * at a terminate alternative (RM 9.3).
   */
  record Master(Span span, String label, List<Step> body) implements Step {}

  /**
   * Ends a task's activation. Where a task has this step, whoever spawns it waits for it to get
   * there, after the last of the {@link Spawn}s that stand together (RM 9.2).
   */
  record Activated(Span span) implements Step {}

  /** Ends an instance of a task from outside (RM 9.8). */
  record Abort(Span span, String task, Expr instance) implements Step {}

  /** Ends the whole program at once. */
  record Halt(Span span) implements Step {}
}
