package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** A program whose steps still name channels by number. */
public final class Sketch {
  /** The entry that nobody calls. */
  static final String STOP = "STOP";

  private final Memory memory = new Memory();
  private final Channels channels = new Channels();
  private final Consumer<Diagnostic> problems;
  final List<Row> rows = new ArrayList<>();
  final Map<String, Use> uses = new LinkedHashMap<>();
  final Map<String, Stranger> strangers = new LinkedHashMap<>();

  public Sketch(Consumer<Diagnostic> problems) {
    this.problems = problems;
  }

  public Memory memory() {
    return memory;
  }

  public Channels channels() {
    return channels;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public Row add(Row row) {
    rows.add(row);
    return row;
  }

  public Use use(Use.Kind kind, Span span, Reach reach, Expr channel) {
    Use use = new Use("use " + uses.size(), kind, span, reach, channel);
    for (Point point : reach.points(channel)) {
      Set<Integer> numbers =
          use.numbers.computeIfAbsent(point.instance(), unused -> new TreeSet<>());
      Arrays.stream(channels.numbers(point, channel)).forEach(numbers::add);
    }
    uses.put(use.key, use);
    return use;
  }

  /** The step that stands for a PROC without source until the rest of the network is known. */
  public Step assume(Stranger stranger) {
    String key = "stranger " + strangers.size();
    strangers.put(key, stranger);
    return new Step.Invoke(stranger.span(), key);
  }

  /** Waits for ever. */
  public static Step.Accept stop(Span span) {
    return new Step.Accept(span, STOP, Expr.ZERO, List.of());
  }

  public void report(DiagnosticKind kind, Span span, String message) {
    problems.accept(kind.at(span, message));
  }

  Use use(String key) {
    return requireNonNull(uses.get(key), key);
  }

  /** The channels that some uses may name. */
  Set<Integer> channelsOf(Predicate<Use> wanted) {
    Set<Integer> found = new TreeSet<>();
    uses.values().stream()
        .filter(wanted)
        .forEach(use -> use.allNumbers().map(channels::identity).forEach(found::add));
    return found;
  }
}
