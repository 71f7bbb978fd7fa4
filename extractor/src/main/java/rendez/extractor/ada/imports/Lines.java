package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.timing.Outline;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Span;

/** Finds the code on a line of a file that a profile names by another path. */
final class Lines {
  private final Map<String, List<Body>> byFile = new TreeMap<>();
  private final Map<String, String> files = new HashMap<>();

  private final Outline outline;

  Lines(CodeMap code, Outline outline) {
    this.outline = outline;
    for (Body body : code.bodies()) {
      Stream<Span> spans =
          body == code.environment() ? body.nodes.stream().map(Node::span) : Stream.of(body.span);
      spans
          .filter(span -> !Partition.isPredefined(span))
          .map(Span::file)
          .distinct()
          .forEach(file -> byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(body));
    }
  }

  /** The one source file whose path ends most like this; nothing if there is none. */
  String file(String path) {
    return files.computeIfAbsent(path, this::closest);
  }

  /** The innermost bodies around a line: one, or one for each instance of a generic unit. */
  List<Body> bodiesAt(String file, int line) {
    List<Body> all = byFile.getOrDefault(file, List.of());
    List<Body> around =
        all.stream()
            .filter(body -> !body.nodes.isEmpty() || body.kind == Body.Kind.ACCEPT)
            .filter(
                body -> body.kind != Body.Kind.ENVIRONMENT && Body.covers(body.span, file, line))
            .toList();
    Span innermost = around.stream().map(body -> body.span).max(Span::compareTo).orElse(null);
    return innermost != null
        ? around.stream().filter(body -> body.span.equals(innermost)).toList()
        : all.stream().filter(body -> body.nodeAt(file, line) != null).toList();
  }

  /** The bodies on a line that may have been compiled into one of {@code outer}. */
  List<Body> inlinedAt(String file, int line, List<Body> outer) {
    return bodiesAt(file, line).stream()
        .filter(inner -> outer.stream().anyMatch(body -> body.reach().contains(inner)))
        .toList();
  }

  /** The bodies, or declarations without one, whose text starts on a line. */
  List<Body> startingAt(String file, int line) {
    return byFile.getOrDefault(file, List.of()).stream()
        .filter(body -> body.kind != Body.Kind.ENVIRONMENT && body.span.line() == line)
        .flatMap(body -> body.kind == Body.Kind.ENTRY ? body.accepts.stream() : Stream.of(body))
        .toList();
  }

  /** The simple statement on a line or the compound one that starts there, in each instance. */
  List<Node> statementsAt(String file, int line) {
    return bodiesAt(file, line).stream()
        .map(body -> body.nodeAt(file, line))
        .filter(Objects::nonNull)
        .filter(node -> node.span().line() == line || node.action.children().isEmpty())
        .toList();
  }

  /** Whether a line still starts with the word that {@code text} starts with. */
  boolean startsLike(String file, int line, String text) {
    return firstWord(outline.words(new Span(file, line, 1, line + 1, 0)))
        .equalsIgnoreCase(firstWord(text));
  }

  private static String firstWord(String text) {
    return text.strip().replaceFirst("(?s)\\W.*", "");
  }

  /** The file that a misspelt one may be. */
  Optional<String> nearest(String path) {
    return Spelling.nearest(
        path.replaceAll(".*[/\\\\]", ""),
        byFile.keySet().stream().map(file -> file.replaceAll(".*/", "")).toList());
  }

  private String closest(String path) {
    List<String> wanted = parts(path);
    String best = "";
    int most = 0;
    for (String file : byFile.keySet()) {
      List<String> own = parts(file);
      int same = 0;
      while (same < Math.min(own.size(), wanted.size())
          && own.get(own.size() - 1 - same).equals(wanted.get(wanted.size() - 1 - same))) {
        same++;
      }
      best = same > most ? file : same == most ? "" : best;
      most = Math.max(most, same);
    }
    return best;
  }

  private static List<String> parts(String path) {
    return List.of(path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1));
  }
}
