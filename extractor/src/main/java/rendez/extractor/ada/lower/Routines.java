package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.TimedCode;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers subprogram bodies, once for each actor and set of static arguments. */
final class Routines {
  /** Past this many routines of one subprogram in one actor, all arguments pass at run time. */
  private static final int MOST_VARIANTS = 16;

  /** The same, once the model has {@link #LARGE} steps. */
  private static final int FEW_VARIANTS = 2;

  private static final int LARGE = 20_000;

  private static final Object DYNAMIC = "dynamic";

  private final Cursor at;
  private final Draft draft;

  /** One routine of a subprogram. */
  record Variant(String name, Frame frame) {}

  Routines(Cursor at) {
    this.at = at;
    this.draft = at.draft();
  }

  /** Whether the call can be followed; if not, the report says why. */
  boolean canEnter(Subprogram callee) {
    if (draft.active.contains(callee)) {
      if (at.relevance().blocks(callee)) {
        at.report(
            ExtractionProblem.RECURSION_CUT,
            "This recursive call of "
                + callee.name()
                + " is not followed, so what it does is counted once.");
      }
      return false;
    }
    if (draft.output().steps > Draft.MOST_STEPS) {
      draft.report(
          ExtractionProblem.MODEL_LIMIT.at(
              null,
              "The model has reached its limit of "
                  + Draft.MOST_STEPS
                  + " steps, and further calls are not followed. Analyse a smaller part of the tree."));
      return false;
    }
    return true;
  }

  Value invoke(Term written, Term.Call call, Frame outer, @Nullable Place destination) {
    Subprogram callee = call.callee();
    Map<Datum, Binding> arguments = arguments(call, destination);
    Span client = Partition.isPredefined(callee.span()) ? at.located(call.span()) : null;
    Code code = callee.code();
    Annotation.Duration time = TimedCode.of(callee, draft.annotations);
    if (code == null) {
      new Measured(at.spend(time)).spend(callee);
      return new Invocations(at)
          .skip(callee.parameters(), call.arguments(), destination, Waiting.PLAIN);
    }
    Term sole = code.soleValue();
    draft.active.add(callee);
    try {
      if (sole != null
          && time == null
          && !new Measured(at).hasTime(callee)
          && sole.type().isElementary()
          && TimedCode.of(code.statements().get(0), draft.annotations) == null) {
        Frame frame =
            at.frame()
                .keep(
                    new Key(written, callee),
                    Frame.class,
                    () -> new Frame(callee, outer, at.frame().row, client));
        arguments.forEach(frame::bind);
        Cursor inside = at.in(frame).at(code.statements().get(0).span());
        return new Actions(inside).annotatedTruth(sole.type(), new Values(inside).of(sole));
      }
      return routine(written, callee, variant(callee, outer, client, arguments), arguments);
    } finally {
      draft.active.remove(callee);
    }
  }

  private Map<Datum, Binding> arguments(Term.Call call, @Nullable Place destination) {
    Map<Datum, Binding> arguments = new LinkedHashMap<>();
    List<Datum> formals = call.callee().parameters();
    for (int i = 0; i < formals.size(); i++) {
      Datum formal = formals.get(i);
      Term actual = call.arguments().get(i);
      if (at.relevance().isTracked(formal)) {
        arguments.put(formal, new Creations(at).bindingOf(actual, Invocations.byReference(formal)));
      } else {
        new Values(at).effects(actual);
      }
    }
    Datum result = call.callee().result();
    if (result != null && destination != null) {
      if (at.relevance().isTracked(result)) {
        arguments.put(result, Binding.of(destination));
      } else {
        new Initializers(at).unknownValue(destination);
      }
    }
    return arguments;
  }

  /** The routine for these arguments. Those that it does not fix are left in {@code arguments}. */
  private Variant variant(
      Subprogram callee, Frame outer, @Nullable Span client, Map<Datum, Binding> arguments) {
    Row row = at.frame().row;
    List<Object> general =
        List.of(callee, outer, row, coverOf(callee), at.last(), client == null ? DYNAMIC : client);
    List<Object> key = new ArrayList<>(general);
    arguments.values().forEach(binding -> key.add(binding.value().isStable() ? binding : DYNAMIC));
    Key family = new Key(callee, row);
    boolean special =
        draft.variants.containsKey(key)
            || draft.variantCounts.merge(family, 1, Integer::sum)
                <= (draft.output().steps < LARGE ? MOST_VARIANTS : FEW_VARIANTS);
    Variant variant =
        draft.variants.computeIfAbsent(
            special ? key : general,
            unused ->
                new Variant(
                    draft.unique("routine ", callee.name()),
                    new Frame(callee, outer, row, client)));
    if (special) {
      arguments.entrySet().stream()
          .filter(argument -> argument.getValue().value().isStable())
          .toList()
          .forEach(
              argument ->
                  variant
                      .frame()
                      .bind(
                          argument.getKey(), requireNonNull(arguments.remove(argument.getKey()))));
    }
    return variant;
  }

  /** A statement's own measured time covers the plain subprograms that it calls. */
  private Cover coverOf(Subprogram callee) {
    if (at.cover() != Cover.STATEMENT) {
      return at.cover();
    }
    return at.relevance().blocks(callee) ? Cover.NONE : Cover.ESTIMATES;
  }

  private Value routine(
      Term written, Subprogram callee, Variant variant, Map<Datum, Binding> passed) {
    Frame frame = variant.frame();
    Code code = requireNonNull(callee.code());
    Cursor inside =
        Cursor.start(draft, frame, at.span())
            .at(code.span())
            .with(coverOf(callee))
            .withLast(at.last());
    passed.forEach(
        (formal, binding) -> {
          Place cell =
              inside.temporary(
                  formal,
                  Routines.class,
                  formal.name(),
                  binding.indirect() ? Draft.ADDRESS : formal.type());
          at.assign(cell, binding.value());
          frame.bind(formal, new Binding(cell.read(), binding.indirect()));
        });
    Datum result = callee.result();
    Place returned = null;
    if (result != null && result.type().isElementary() && at.relevance().isTracked(result)) {
      returned = inside.temporary(result, Routines.class, result.name() + "'Result", result.type());
      frame.bind(result, Binding.of(returned));
    }
    if (!draft.output().routines.containsKey(variant.name())) {
      inside.estimate(Estimates.CALL);
      new Blocks(new Measured(inside.spend(TimedCode.of(callee, draft.annotations))).spend(callee))
          .body(code);
      draft.output().routines.put(variant.name(), new Routine(variant.name(), inside.out()));
    }
    at.emit(new Step.Invoke(at.span(), variant.name()));
    return returned == null ? Value.UNKNOWN : at.hold(written, callee, returned.read());
  }
}
