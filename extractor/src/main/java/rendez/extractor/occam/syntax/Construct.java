package rendez.extractor.occam.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * What occam calls a process. A {@code header} is the first line of a construct, and a replicated
 * construct has one component.
 */
public sealed interface Construct {
  Span span();

  /** A process with the specifications before it. */
  record Scoped(Span span, List<Specification> specifications, Construct body)
      implements Construct {}

  record Skip(Span span) implements Construct {}

  record Stop(Span span) implements Construct {}

  record Assign(Span span, List<Term> targets, List<Term> values) implements Construct {}

  /** On a variant protocol the first item is the tag. */
  record Output(Span span, Term channel, List<Item> items) implements Construct {}

  /**
   * An input from a channel, port or timer. {@code c ? CASE tag; x} has a tag.
   *
   * @param during null unless it is {@code ??}: what runs while the sender is held
   * @param after the second process under {@code ??}, if there is one
   */
  record Input(
      Span span,
      Span header,
      Term channel,
      @Nullable String tag,
      List<Item> items,
      @Nullable Construct during,
      @Nullable Construct after)
      implements Construct {}

  /** {@code c ? CASE} or {@code c ?? CASE} with variants below it. */
  record CaseInput(Span span, Span header, Term channel, List<Variant> variants)
      implements Construct {}

  /**
   * One tag of a case input.
   *
   * @param during null unless the input is {@code ??}: what runs while the sender is held
   * @param body what runs once the sender is released
   */
  record Variant(
      Span span,
      Span header,
      List<Specification> specifications,
      String tag,
      List<Item> items,
      @Nullable Construct during,
      Construct body) {}

  /** {@code timer ? AFTER time}. */
  record Delay(Span span, Term timer, Term time) implements Construct {}

  /** The call of a {@code PROC} or of a mobile process. */
  record Call(Span span, String name, List<Term> actuals) implements Construct {}

  /** {@code SEQ}, or a configuration's {@code DO}. */
  record Seq(Span span, Span header, @Nullable Replicator replicator, List<Construct> components)
      implements Construct {}

  /**
   * {@code PAR}, {@code PRI PAR} or {@code PLACED PAR}.
   *
   * @param enrolled the barriers after {@code ENROLL} or {@code BARRIER}
   * @param declaresBarriers whether the word is {@code BARRIER}, which also declares them
   */
  record Par(
      Span span,
      Span header,
      boolean prioritised,
      boolean placed,
      @Nullable Replicator replicator,
      List<Term.Name> enrolled,
      boolean declaresBarriers,
      List<Construct> components)
      implements Construct {}

  record If(Span span, Span header, @Nullable Replicator replicator, List<Choice> choices)
      implements Construct {}

  /** A condition and its process, or with no condition a nested {@link If}. */
  record Choice(
      Span span, List<Specification> specifications, @Nullable Term condition, Construct body) {}

  record Case(Span span, Span header, Term selector, List<Option> options) implements Construct {}

  /** One arm of a {@code CASE}. {@code ELSE} has no values. */
  record Option(
      Span span,
      Span header,
      List<Specification> specifications,
      List<Term> values,
      Construct body) {}

  record While(Span span, Span header, Term condition, Construct body) implements Construct {}

  record Alt(
      Span span,
      Span header,
      boolean prioritised,
      @Nullable Replicator replicator,
      List<Alternative> alternatives)
      implements Construct {}

  /**
   * One branch of an {@code ALT}.
   *
   * @param guard an {@link Input}, {@link CaseInput}, {@link Delay}, {@link Skip} or nested {@link
   *     Alt}
   * @param body null where the guard holds the processes: a case input, {@code ??} or nested ALT
   */
  record Alternative(
      Span span,
      Span header,
      List<Specification> specifications,
      @Nullable Term condition,
      Construct guard,
      @Nullable Construct body) {}

  /** {@code CLAIM}. In the one-line form the body is the input or output. */
  record Claim(Span span, Span header, Term channel, Direction direction, Construct body)
      implements Construct {}

  record Forking(Span span, Construct body) implements Construct {}

  record Fork(Span span, Call call) implements Construct {}

  record Sync(Span span, Term barrier) implements Construct {}

  record Resign(Span span, Term barrier, Construct body) implements Construct {}

  record Suspend(Span span) implements Construct {}

  /** {@code ASM} or {@code GUY}, whose instructions are not kept. */
  record Assembly(Span span) implements Construct {}

  /** {@code PROCESSOR node}, or the older {@code PROCESSOR number type}. */
  record Processor(Span span, Span header, Term node, @Nullable String type, Construct body)
      implements Construct {}

  /** {@code SET node (attributes := values)}. */
  record SetAttributes(Span span, Term node, List<Term> attributes, List<Term> values)
      implements Construct {}

  /** {@code CONNECT from TO to WITH arc}. */
  record Connect(Span span, Term from, Term to, @Nullable Term arc) implements Construct {}

  /** {@code MAP logical ONTO physical PRI priority}. */
  record MapOnto(Span span, List<Term> logical, Term physical, @Nullable Term priority)
      implements Construct {}
}
