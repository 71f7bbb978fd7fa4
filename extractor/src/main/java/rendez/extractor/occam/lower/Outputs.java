package rendez.extractor.occam.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Use;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Item;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers outputs. A place in a message is named by the tag, if there is one, and the position. */
final class Outputs {
  static final String TAG = "tag";

  private Outputs() {}

  static String place(@Nullable String tag, int position) {
    return (tag == null ? "" : tag + ";") + position;
  }

  static void lower(Cursor at, Construct.Output output) {
    Span span = output.span();
    Value channel = at.value(output.channel());
    at.job.outputs.add(span);
    if (channel.sort() == Sort.Plain.PORT) {
      at.estimate(span, Estimates.FOREIGN_CALL);
      return;
    }
    Use use = at.use(Use.Kind.OUTPUT, span, channel.channel());
    String tag = tag(at, channel, output.items().get(0));
    List<Item> items = output.items().subList(tag == null ? 0 : 1, output.items().size());
    if (tag != null) {
      use.send(TAG, at.job.tag(tag));
      use.send(tag + ";", Expr.ZERO);
    }
    for (int i = 0; i < items.size(); i++) {
      String place = place(tag, i);
      Term count = items.get(i).count();
      Value value = at.value(items.get(i).value());
      if (count != null) {
        use.send(place + ".count", at.number(count));
      }
      Parts.numbers(place, value, (part, number) -> use.send(part, number.number()));
      Parts.ends(value, at.reach).forEach((part, end) -> use.carry(place + part, end.channel()));
    }
    Times.communicate(at, span);
    at.emit(budgeted(at, use.call()));
    if (at.claim != null) {
      at.claim.sent = true;
    }
  }

  static Step.Call budgeted(Cursor at, Step.Call plain) {
    Step.Call call = plain;
    for (Annotation.Budget budget : at.job.annotations.budgets(plain.span(), plain.span())) {
      call = budget.applyTo(call);
    }
    return call;
  }

  private static @Nullable String tag(Cursor at, Value channel, Item first) {
    if (!(first.value() instanceof Term.Name name) || first.count() != null) {
      return null;
    }
    boolean variant = channel.sort() instanceof Sort.Channel sort && sort.variant();
    return variant || !(at.scope.find(name.text()) instanceof Meaning.Datum) ? name.text() : null;
  }
}
