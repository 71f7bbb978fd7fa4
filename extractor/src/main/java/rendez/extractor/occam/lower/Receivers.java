package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Clock;
import rendez.extractor.occam.network.Use;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Item;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers inputs from channels, timers and ports. */
final class Receivers {
  /** An input, and what follows once its sender is released. */
  record Reception(Step.@Nullable Accept accept, List<Step> after) {}

  private Receivers() {}

  static void lower(Cursor at, Construct input) {
    Reception reception = receive(at, input);
    Stream.ofNullable(reception.accept()).forEach(at::emit);
    at.emit(reception.after());
  }

  static Reception receive(Cursor at, Construct input) {
    return input instanceof Construct.Input plain
        ? plain(at, plain)
        : variants(at, (Construct.CaseInput) input);
  }

  private static Reception plain(Cursor at, Construct.Input input) {
    Span header = input.header();
    Value channel = at.value(input.channel());
    if (channel.sort() == Sort.Plain.TIMER || channel.sort() == Sort.Plain.PORT) {
      Value read = channel.sort() == Sort.Plain.TIMER ? Value.of(Clock.TICKS) : Value.opaque();
      return new Reception(
          null,
          at.steps(
              apart -> {
                Times.spend(apart, header);
                input
                    .items()
                    .forEach(
                        item -> apart.emit(Parts.assign(header, apart.value(item.value()), read)));
              }));
    }
    Use use = use(at, header, channel);
    Construct during = input.during();
    List<Step> taking =
        at.steps(
            apart -> {
              store(apart, use, header, input.tag(), input.items());
              Cursor rest = Times.spend(apart, header);
              Stream.ofNullable(during).forEach(rest::lower);
            });
    Construct after = input.after();
    return during == null
        ? new Reception(use.accept(List.of()), taking)
        : new Reception(use.accept(taking), after == null ? List.of() : at.steps(after));
  }

  private static Reception variants(Cursor at, Construct.CaseInput input) {
    Use use = use(at, input.header(), at.value(input.channel()));
    Expr tag = use.receive(Outputs.TAG);
    boolean extended = input.variants().stream().anyMatch(variant -> variant.during() != null);
    Expr.Read taken = at.temporary("variant");
    List<Choices.Option> options = new ArrayList<>();
    List<Step.Arm> later = new ArrayList<>();
    for (Construct.Variant variant : input.variants()) {
      Span header = variant.header();
      Expr own = at.job.tag(variant.tag());
      Consumer<Cursor> body =
          arm -> {
            Cursor inside = Declarations.declare(arm, variant.specifications());
            store(inside, use, header, variant.tag(), variant.items());
            Cursor rest = Times.spend(inside, header);
            Stream.ofNullable(variant.during()).forEach(rest::lower);
            if (extended) {
              rest.assign(header, taken, own);
              later.add(
                  new Step.Arm(
                      header, Fold.binary(Operator.EQUAL, taken, own), rest.steps(variant.body())));
            } else {
              rest.lower(variant.body());
            }
          };
      options.add(
          new Choices.Option(header, Fold.binary(Operator.EQUAL, tag, own), variant.body(), body));
    }
    List<Step> taking =
        at.steps(apart -> Choices.exclusive(Times.spend(apart, input.header()), options, 1));
    return later.isEmpty()
        ? new Reception(use.accept(List.of()), taking)
        : new Reception(
            use.accept(taking), List.of(new Step.Branch(input.span(), later, List.of())));
  }

  private static Use use(Cursor at, Span header, Value channel) {
    return at.use(
        at.claim != null && at.claim.sent ? Use.Kind.ANSWER : Use.Kind.INPUT,
        header,
        channel.channel());
  }

  private static void store(Cursor at, Use use, Span span, @Nullable String tag, List<Item> items) {
    for (int i = 0; i < items.size(); i++) {
      String place = Outputs.place(tag, i);
      BiConsumer<String, Value> take =
          (part, target) ->
              at.emit(
                  Parts.assign(
                      span,
                      target,
                      target.number() instanceof Expr.Read
                          ? Value.of(use.receive(part))
                          : Value.opaque()));
      Term count = items.get(i).count();
      if (count != null) {
        take.accept(place + ".count", at.value(count));
      }
      Value target = at.value(items.get(i).value());
      Parts.numbers(place, target, take);
      Parts.ends(target, at.reach).forEach((part, end) -> use.carry(place + part, end.channel()));
    }
  }
}
