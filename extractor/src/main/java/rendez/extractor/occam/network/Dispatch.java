package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** The ports that a statement may name, by the value of {@code key}. */
record Dispatch(Memory memory, Expr key, NavigableMap<Integer, Optional<Port>> ports) {
  /** One entry, and when it is the one. */
  record Case(Expr condition, Target target) {}

  /** What a use names. {@code port} is given an instance of the row and a channel's number. */
  static Dispatch of(Use use, BiFunction<Integer, Integer, Optional<Port>> port) {
    Memory memory = use.row().memory();
    NavigableMap<Integer, Optional<Port>> ports = new TreeMap<>();
    if (isFixed(use)) {
      use.numbers.forEach(
          (instance, numbers) ->
              ports.put(
                  instance,
                  numbers.stream().findFirst().flatMap(one -> port.apply(instance, one))));
      return new Dispatch(memory, use.row().self(), ports);
    }
    use.numbers.forEach(
        (instance, numbers) ->
            numbers.forEach(
                one -> ports.computeIfAbsent(one, unused -> port.apply(instance, one))));
    return new Dispatch(memory, use.channel, ports);
  }

  /** Whether each instance always names the same channel. */
  static boolean isFixed(Use use) {
    return use.numbers.values().stream().allMatch(numbers -> numbers.size() <= 1);
  }

  Dispatch by(Expr other) {
    return new Dispatch(memory, other, ports);
  }

  List<Case> cases() {
    Map<Port, Map<Integer, Port>> families = new LinkedHashMap<>();
    NavigableMap<Integer, Double> which = new TreeMap<>();
    ports.forEach(
        (at, port) -> {
          which.put(at, -1.0);
          port.ifPresent(
              one ->
                  families.computeIfAbsent(one.family(), unused -> new HashMap<>()).put(at, one));
        });
    List<Map<Integer, Port>> members = List.copyOf(families.values());
    IntStream.range(0, members.size())
        .forEach(i -> members.get(i).keySet().forEach(at -> which.put(at, (double) i)));
    Expr choice = memory.function(key, which);
    List<Case> cases = new ArrayList<>();
    families.forEach(
        (family, own) ->
            cases.add(
                new Case(
                    Fold.binary(Operator.EQUAL, choice, Fold.number(cases.size())),
                    new Target(
                        family.actor(),
                        part(own, Port::instance),
                        family.entry(),
                        part(own, Port::member)))));
    return cases;
  }

  boolean isComplete() {
    return !ports.isEmpty() && ports.values().stream().allMatch(Optional::isPresent);
  }

  /** The steps for whichever entry it is, and {@code otherwise} where there is none. */
  List<Step> steps(Span span, Function<Target, List<Step>> body, List<Step> otherwise) {
    List<Case> cases = cases();
    List<Step.Arm> arms = new ArrayList<>();
    cases.forEach(one -> arms.add(new Step.Arm(span, one.condition(), body.apply(one.target()))));
    List<Step> last = isComplete() ? arms.remove(arms.size() - 1).body() : otherwise;
    return arms.isEmpty() ? last : List.of(new Step.Branch(span, arms, last));
  }

  private Expr part(Map<Integer, Port> family, ToDoubleFunction<Port> part) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    family.forEach((at, port) -> values.put(at, part.applyAsDouble(port)));
    return memory.function(key, values);
  }
}
