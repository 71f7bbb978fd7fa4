package rendez.cli.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Change;
import rendez.cli.report.Page;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.TaskRow;

/**
 * Who calls whom, ready to draw.
 *
 * @param edges one for each caller and entry, those that matter most first
 */
record CallGraph(List<Node> nodes, List<Edge> edges) {
  private static final int LONGEST_LABEL = 120;
  private static final double WARM = 0.5;
  private static final double HOT = 0.8;
  static final String INK = "#1f2328";

  /** A task or protected object. Its id is safe in any format. */
  record Node(String id, List<String> label, boolean passive, String fill) {}

  /** The calls of one caller to one entry, labelled as the slowest or most changed of them. */
  record Edge(Node from, Node to, List<String> label, @Nullable String colour, boolean dashed) {}

  static CallGraph of(Review review) {
    Report report = review.report();
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (Prediction.Task task : report.prediction().tasks()) {
      nodes.put(task.row().name(), node("n" + nodes.size(), task, report));
    }
    // A removed call may name a task that is gone.
    Function<String, Node> named =
        name -> {
          String id = "n" + nodes.size();
          return nodes.computeIfAbsent(
              name, gone -> new Node(id, label(gone, "removed"), false, "#ffffff"));
        };
    Map<List<String>, Edge> edges = new LinkedHashMap<>();
    for (Arrow arrow : arrows(review)) {
      CallSite site = arrow.site();
      edges.computeIfAbsent(
          List.of(site.caller(), site.server(), site.entry()),
          key ->
              new Edge(
                  named.apply(site.caller()),
                  named.apply(site.server()),
                  label(site.entry(), arrow.figure()),
                  arrow.colour(),
                  arrow.dashed()));
    }
    return new CallGraph(List.copyOf(nodes.values()), List.copyOf(edges.values()));
  }

  private record Arrow(CallSite site, String figure, @Nullable String colour, boolean dashed) {}

  private static List<Arrow> arrows(Review review) {
    Report report = review.report();
    List<Arrow> arrows = new ArrayList<>();
    if (review.comparison() != null) {
      review.comparison().changed().forEach(change -> arrows.add(arrow(report, change)));
    }
    for (Prediction.Call call : CallRanking.longestFirst(report)) {
      Figures.Blocking blocking = call.blocking();
      String figure =
          blocking == null
              ? "no figure"
              : (call.estimated() ? "~" : "") + Wording.time(report, blocking.delay());
      arrows.add(new Arrow(call.site(), figure, null, !call.isSteady()));
    }
    return arrows;
  }

  private static Arrow arrow(Report report, Change change) {
    boolean removed = change.kind() == Change.Kind.REMOVED;
    String now =
        removed
            ? ""
            : (change.estimated() ? "~" : "") + Wording.time(report, change.after()) + ", ";
    String colour =
        switch (change.kind()) {
          case SLOWER -> "#cf222e";
          case FASTER -> "#1a7f37";
          case NEW -> "#0969da";
          case REMOVED, SAME -> "#8c959f";
        };
    return new Arrow(change.site(), now + Wording.difference(report, change), colour, removed);
  }

  private static Node node(String id, Prediction.Task task, Report report) {
    TaskRow row = task.row();
    boolean unlimited = row.multiplicity() == Network.UNLIMITED;
    Figures.Load load = unlimited || report.isUnloadedLibrary() ? null : task.load();
    double busy = load == null ? 0 : load.utilization();
    return new Node(
        id,
        label(
            row.name() + (row.multiplicity() > 1 && !unlimited ? " x " + row.multiplicity() : ""),
            load == null ? "" : "busy " + Page.percent(busy)),
        row.kind() == TaskRow.Kind.PROTECTED,
        busy >= HOT ? "#ffc1ba" : busy >= WARM ? "#ffe8a3" : "#eaf2fb");
  }

  private static List<String> label(String... lines) {
    return Stream.of(lines)
        .map(line -> Wording.line(line, LONGEST_LABEL))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
