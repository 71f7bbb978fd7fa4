package rendez.cli.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rendez.cli.report.Page;
import rendez.cli.report.Review;

/** The call graph as a Mermaid flowchart, cut to what Mermaid agrees to draw. */
public final class Mermaid {
  /** Mermaid stops at 500 edges and 50,000 characters. */
  private static final int MOST_EDGES = 499;

  private static final int MOST_CHARACTERS = 49_000;

  /** What could be read as Mermaid, Markdown or HTML, even between quotes. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[^\\p{L}\\p{N} _.,()+%-]|%(?=%)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])"
              + "|^[-+](?= |-|$)|[.)](?= )|(?<=direction) |(?<=www)\\.");

  /** Mermaid finds formulas and icons after it has decoded a label. An unseen space parts them. */
  private static final Pattern LATE_MARKUP = Pattern.compile("(?<=\\$)(?=\\$)|(?<=:)(?=fa-)");

  private final StringBuilder text = new StringBuilder("flowchart LR\n");
  private final Set<CallGraph.Node> drawn = new HashSet<>();
  private int edges;

  private Mermaid() {}

  public static String of(Review review) {
    return new Mermaid().draw(CallGraph.of(review));
  }

  private String draw(CallGraph graph) {
    for (CallGraph.Edge edge : graph.edges()) {
      if (edges == MOST_EDGES || !add(List.of(edge.from(), edge.to()), edge(edge))) {
        break;
      }
      edges++;
    }
    if (edges == graph.edges().size()) {
      graph.nodes().forEach(node -> add(List.of(node), ""));
    }
    if (edges < graph.edges().size() || drawn.size() < graph.nodes().size()) {
      text.append("  more[\"Too large to draw: ")
          .append(Page.count(graph.edges().size() - edges, "call"))
          .append(" and ")
          .append(Page.count(graph.nodes().size() - drawn.size(), "task"))
          .append(" are left out\"]\n");
    }
    return text.toString();
  }

  /** Adds lines and the nodes that they need, if there is room. */
  private boolean add(List<CallGraph.Node> nodes, String lines) {
    String all =
        nodes.stream()
                .distinct()
                .filter(node -> !drawn.contains(node))
                .map(Mermaid::node)
                .collect(Collectors.joining())
            + lines;
    if (text.length() + all.length() > MOST_CHARACTERS) {
      return false;
    }
    text.append(all);
    drawn.addAll(nodes);
    return true;
  }

  private static String node(CallGraph.Node node) {
    String label = label(node.label());
    return "  %s%s\n  style %s fill:%s,color:%s\n"
        .formatted(
            node.id(),
            node.passive() ? "([" + label + "])" : "[" + label + "]",
            node.id(),
            node.fill(),
            CallGraph.INK);
  }

  private String edge(CallGraph.Edge edge) {
    String arrow = edge.dashed() ? " -.->|" : " -->|";
    String style =
        edge.colour() == null
            ? ""
            : "  linkStyle " + edges + " stroke:" + edge.colour() + ",stroke-width:2px\n";
    return "  "
        + edge.from().id()
        + arrow
        + label(edge.label())
        + "| "
        + edge.to().id()
        + "\n"
        + style;
  }

  private static String label(List<String> lines) {
    return lines.stream()
        .map(line -> LATE_MARKUP.matcher(line).replaceAll("\u200B"))
        .map(line -> SPECIAL.matcher(line).replaceAll(m -> "#" + m.group().codePointAt(0) + ";"))
        .collect(Collectors.joining("<br>", "\"", lines.isEmpty() ? " \"" : "\""));
  }
}
