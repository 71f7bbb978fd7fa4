package rendez.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Page;
import rendez.cli.report.Review;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;

/** A row for each call: its figures, or for a comparison its change. */
public final class CallsCsv {
  /** A column, whose cell is empty where a row has no such value. */
  private record Column<R>(String name, Function<R, Optional<?>> cell) {}

  private CallsCsv() {}

  public static String of(Review review) {
    Comparison comparison = review.comparison();
    return comparison == null
        ? table(review.report().prediction().calls(), Prediction.Call::site, figures())
        : table(comparison.calls(), Change::site, changes());
  }

  private static List<Column<Prediction.Call>> figures() {
    return List.of(
        new Column<>("throughput", call -> blocking(call).map(Figures.Blocking::throughput)),
        new Column<>("wait", call -> blocking(call).map(Figures.Blocking::waiting)),
        new Column<>("service", call -> blocking(call).map(Figures.Blocking::service)),
        new Column<>("delay", call -> blocking(call).map(Figures.Blocking::delay)),
        new Column<>("delayError", call -> sample(call).map(Figures.Sample::delayError)),
        new Column<>("p50", call -> sample(call).map(Figures.Sample::p50)),
        new Column<>("p95", call -> sample(call).map(Figures.Sample::p95)),
        new Column<>("p99", call -> sample(call).map(Figures.Sample::p99)),
        new Column<>("gaveUp", call -> sample(call).map(Figures.Sample::gaveUp)),
        new Column<>("estimated", call -> Optional.of(call.estimated())),
        new Column<>("overBudget", call -> Optional.of(call.overBudget())));
  }

  private static List<Column<Change>> changes() {
    return List.of(
        new Column<>("kind", change -> Optional.of(Page.word(change.kind()))),
        new Column<>("before", change -> Optional.ofNullable(change.before())),
        new Column<>("after", change -> Optional.ofNullable(change.after())),
        new Column<>("change", change -> Optional.ofNullable(change.difference())),
        new Column<>("estimated", change -> Optional.of(change.estimated())),
        new Column<>("fails", change -> Optional.of(change.fails())),
        new Column<>("causeFile", change -> cause(change).map(cause -> cause.span().file())),
        new Column<>("causeLine", change -> cause(change).map(cause -> cause.span().line())),
        new Column<>("cause", change -> cause(change).map(Change.Cause::what)),
        new Column<>("causeText", change -> cause(change).map(Change.Cause::text)));
  }

  private static <R> String table(List<R> rows, Function<R, CallSite> site, List<Column<R>> rest) {
    Function<R, Optional<Span>> span = row -> Optional.ofNullable(site.apply(row).span());
    List<Column<R>> columns = new ArrayList<>();
    columns.add(new Column<>("caller", row -> Optional.of(site.apply(row).caller())));
    columns.add(new Column<>("from", row -> Optional.ofNullable(site.apply(row).from())));
    columns.add(new Column<>("server", row -> Optional.of(site.apply(row).server())));
    columns.add(new Column<>("entry", row -> Optional.of(site.apply(row).entry())));
    columns.add(new Column<>("file", row -> span.apply(row).map(Span::file)));
    columns.add(new Column<>("line", row -> span.apply(row).map(Span::line)));
    columns.addAll(rest);
    Csv csv = new Csv().row(columns.stream().map(Column::name).toList());
    for (R row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(column.cell().apply(row).orElse(null)));
      csv.row(cells);
    }
    return csv.toString();
  }

  private static Optional<Figures.Blocking> blocking(Prediction.Call call) {
    return Optional.ofNullable(call.blocking());
  }

  private static Optional<Figures.Sample> sample(Prediction.Call call) {
    return blocking(call).map(Figures.Blocking::sample);
  }

  private static Optional<Change.Cause> cause(Change change) {
    return change.causes().stream().findFirst();
  }
}
