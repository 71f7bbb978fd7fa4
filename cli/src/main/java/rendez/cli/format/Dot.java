package rendez.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rendez.cli.report.Review;

/** The call graph for Graphviz. */
public final class Dot {
  private Dot() {}

  public static String of(Review review) {
    CallGraph graph = CallGraph.of(review);
    List<String> lines = new ArrayList<>();
    lines.add("rankdir=LR");
    lines.add("node [shape=box, fontname=Helvetica]");
    lines.add("edge [fontname=Helvetica, fontsize=11]");
    for (CallGraph.Node node : graph.nodes()) {
      lines.add(
          "%s [label=%s, style=\"%s\", fillcolor=\"%s\"]"
              .formatted(
                  node.id(),
                  label(node.label()),
                  node.passive() ? "filled,rounded" : "filled",
                  node.fill()));
    }
    for (CallGraph.Edge edge : graph.edges()) {
      lines.add(
          "%s -> %s [label=%s%s%s]"
              .formatted(
                  edge.from().id(),
                  edge.to().id(),
                  label(edge.label()),
                  edge.colour() == null ? "" : ", penwidth=2, color=\"" + edge.colour() + "\"",
                  edge.dashed() ? ", style=dashed" : ""));
    }
    return lines.stream().collect(Collectors.joining(";\n  ", "digraph rendez {\n  ", ";\n}\n"));
  }

  /** Graphviz reads backslashes and HTML entities even between quotes. */
  private static String label(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
