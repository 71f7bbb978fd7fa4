package rendez.cli.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import rendez.cli.html.Markup;
import rendez.cli.report.SourceText;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;

/** A sweep as an SVG picture: a line for each series, with its knee ringed. */
public final class SweepPlot {
  private static final int WIDTH = 860;
  private static final int LEFT = 80;
  private static final int RIGHT = 820;
  private static final int TOP = 50;
  private static final int BOTTOM = 370;
  private static final int ROW = 20;
  private static final int COLOURS = 6;
  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "14 6");

  private final Sweep sweep;
  private final List<Parameter.Value> values;
  private final double tick;
  private final int ticks;
  private final Set<Parameter.Value> labelledKnees = new HashSet<>();
  private final StringBuilder svg = new StringBuilder();

  private SweepPlot(Sweep sweep) {
    this.sweep = sweep;
    values = sweep.parameters().get(0).values();
    double longest = sweep.longestDelay() > 0 ? sweep.longestDelay() : 1;
    tick = Values.roundAbove(longest / 6).doubleValue();
    ticks = (int) Math.ceil(longest * 1.02 / tick);
  }

  public static String of(Sweep sweep) {
    return new SweepPlot(sweep).draw();
  }

  private String draw() {
    int legend = sweep.parameters().size() == 1 ? 0 : (sweep.series().size() + 2) / 3;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' class='plot' role='img' viewBox='0 0 %d %d'>",
        WIDTH, BOTTOM + 60 + ROW * legend);
    add("<title>%s</title>", Markup.text(sweep.title()));
    add("<style>%s</style>", Markup.resource("plot.css"));
    add("<rect class='paper' width='100%%' height='100%%'/>");
    CallSite call = sweep.call();
    text(
        LEFT,
        24,
        "start",
        call == null ? "No steady delay" : "Mean delay of " + SourceText.call(call));
    axes();
    for (int i = 0; i < sweep.series().size(); i++) {
      series(sweep.series().get(i), i);
    }
    return svg + "</svg>\n";
  }

  private void axes() {
    for (int i = 0; i <= ticks; i++) {
      add("<path class='grid' d='M%d %.1fH%d'/>", LEFT, y(i * tick), RIGHT);
      text(
          LEFT - 8, y(i * tick) + 4, "end", sweep.call() == null ? "" : Durations.format(i * tick));
    }
    double free = 0;
    for (Parameter.Value value : values) {
      double half = 4.0 * value.text().length() + 4;
      add("<path class='axis' d='M%.1f %dv5'/>", x(value), BOTTOM);
      if (x(value) - half >= free) {
        text(x(value), BOTTOM + 20, "middle", value.text());
        free = x(value) + half;
      }
    }
    text((LEFT + RIGHT) / 2.0, BOTTOM + 42, "middle", sweep.parameters().get(0).title());
  }

  private void series(Series series, int index) {
    String dashes = DASHES.get(index % DASHES.size());
    add("<g class='s%d'>", index % COLOURS);
    StringBuilder line = new StringBuilder();
    char pen = 'M';
    Point.State before = Point.State.OK;
    for (Point point : series.points()) {
      Figures.Blocking blocking = point.blocking(sweep.call());
      if (blocking != null) {
        line.append(
            String.format(Locale.ROOT, "%c%.1f %.1f", pen, x(point.value()), y(blocking.delay())));
        dot(series, point, blocking);
      } else if (point.state() != Point.State.OK) {
        double y = TOP + 8 + 16.0 * (index % 8);
        add("<path class='line' d='M%.1f %.1fl10 10m0-10l-10 10'/>", x(point.value()) - 5, y - 5);
        if (point.state() != before) {
          label(x(point.value()), y + 4, 10, point.state().word());
        }
      }
      pen = blocking == null ? 'M' : 'L';
      before = point.state();
    }
    add("<path class='line' stroke-dasharray='%s' d='%s'/>", dashes, line);
    if (!series.label().isEmpty()) {
      int x = LEFT + index % 3 * 250;
      int y = BOTTOM + 62 + index / 3 * ROW;
      add("<path class='line' stroke-dasharray='%s' d='M%d %dh36'/>", dashes, x, y);
      text(x + 42, y + 4, "start", series.label());
    }
    add("</g>");
  }

  private void dot(Series series, Point point, Figures.Blocking blocking) {
    double x = x(point.value());
    double y = y(blocking.delay());
    double error = y - y(blocking.delay() + blocking.error());
    add(
        "<path class='error' d='M%.1f %.1fV%.1f'/>",
        x, Math.max(TOP, y - error), Math.min(BOTTOM, y + error));
    add(
        "<circle class='dot' cx='%.1f' cy='%.1f' r='3.5'><title>%s: %s</title></circle>",
        x, y, Markup.text(point.value().text()), Durations.format(blocking.delay()));
    if (series.isKnee(point)) {
      add("<circle class='line knee' cx='%.1f' cy='%.1f' r='9'/>", x, y);
      if (labelledKnees.add(point.value())) {
        label(x, y - 14, 8, "knee at " + point.value().text());
      }
    }
  }

  /** Words to the left of a mark, or to its right where there is no room. */
  private void label(double x, double y, int gap, String words) {
    boolean room = x - LEFT > 7.0 * words.length() + gap;
    text(room ? x - gap : x + gap, y, room ? "end" : "start", words);
  }

  private double x(Parameter.Value value) {
    double low = values.get(0).size();
    double span = values.get(values.size() - 1).size() - low;
    return LEFT + 15 + (RIGHT - LEFT - 30) * (span == 0 ? 0.5 : (value.size() - low) / span);
  }

  private double y(double delay) {
    return BOTTOM - (BOTTOM - TOP) * delay / (ticks * tick);
  }

  private void text(double x, double y, String anchor, String words) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Markup.text(words));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String form, Object... parts) {
    svg.append(String.format(Locale.ROOT, form, parts)).append('\n');
  }
}
