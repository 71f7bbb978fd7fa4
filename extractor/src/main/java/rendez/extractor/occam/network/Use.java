package rendez.extractor.occam.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** One statement's use of a channel or barrier. Its step names it by {@link #key} until linked. */
public final class Use {
  /** What the statement does. */
  public enum Kind {
    OUTPUT,
    INPUT,
    /** An input under a CLAIM, after an output: it comes to whoever holds the claim. */
    ANSWER,
    CLAIM_CLIENT,
    RELEASE_CLIENT,
    CLAIM_SERVER,
    RELEASE_SERVER,
    /** Under a CLAIM, from its start: answers on this channel are for this process. */
    HOLD,
    SYNC,
    RESIGN,
    ENROLL;

    boolean receives() {
      return this == INPUT || this == ANSWER;
    }
  }

  final String key;
  final Kind kind;
  final Span span;
  final Reach reach;
  final Expr channel;

  /** The values of an output, by their place in the message. */
  final Map<String, Expr> sent = new HashMap<>();

  /** The variables that take them at an input. */
  final Map<String, String> received = new TreeMap<>();

  /** The channels that the message itself holds. */
  final Map<String, Expr> carried = new TreeMap<>();

  /** For each instance that gets here, the numbers that the channel may have. */
  final NavigableMap<Integer, Set<Integer>> numbers = new TreeMap<>();

  Use(String key, Kind kind, Span span, Reach reach, Expr channel) {
    this.key = key;
    this.kind = kind;
    this.span = span;
    this.reach = reach;
    this.channel = channel;
  }

  public void send(String place, Expr value) {
    sent.put(place, value);
  }

  /** The value that has come at a place of the message. */
  public Expr receive(String place) {
    String variable =
        received.computeIfAbsent(
            place, unused -> row().memory().declare(row().name() + ".received", row().size()));
    return new Expr.Read(variable, row().self());
  }

  /** Notes that a channel end is sent or received at a place of the message. */
  public void carry(String place, Expr end) {
    carried.put(place, end);
  }

  /** The step of anything but an input. */
  public Step.Call call() {
    return Step.Call.plain(span, new Target("", Expr.ZERO, key, Expr.ZERO), List.of(), List.of());
  }

  /** The step of an input, which holds the sender while {@code body} runs. */
  public Step.Accept accept(List<Step> body) {
    return new Step.Accept(span, key, Expr.ZERO, body);
  }

  Row row() {
    return reach.row();
  }

  IntStream allNumbers() {
    return numbers.values().stream().flatMap(Set::stream).mapToInt(Integer::intValue);
  }
}
