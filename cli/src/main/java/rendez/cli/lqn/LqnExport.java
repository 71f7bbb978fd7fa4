package rendez.cli.lqn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Span;

/** A network made ready for {@link LqnText#write} and {@link LqnXml#write}. */
public final class LqnExport {
  static final String TITLE = "Written by rendez";

  // The settings of LQNS's iteration, which both formats carry. Its defaults stop it early.
  static final String CONVERGENCE = "1e-06";
  static final String ITERATIONS = "200";
  static final String PRINT_INTERVAL = "10";
  static final String RELAXATION = "0.5";

  /** Enough to give back any number of this many digits, and few enough to hide rounding error. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int QUANTA_PER_DEMAND = 10;

  private final Fitting fitting;
  private final Network network;
  private final List<Diagnostic> diagnostics;
  private final Map<@Nullable String, List<Network.Task>> tasksByProcessor = new HashMap<>();

  /**
   * Fits a network to LQN.
   *
   * @param original has passed {@link rendez.solver.model.NetworkCheck}
   * @param remarks what was assumed in deriving it
   */
  public LqnExport(Network original, List<Diagnostic> remarks) {
    fitting = new Fitting(original);
    network = fitting.network();
    diagnostics = Stream.concat(remarks.stream(), fitting.diagnostics().stream()).toList();
    for (Network.Task task : network.tasks()) {
      tasksByProcessor.computeIfAbsent(task.processor(), key -> new ArrayList<>()).add(task);
    }
  }

  /** A line for each remark and each kind of change. The file opens with them, as comments. */
  public List<String> warnings() {
    return diagnostics.stream().map(LqnExport::line).toList();
  }

  private static String line(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return oneLine(
        "%s%s %s: %s"
            .formatted(
                span == null ? "" : span.location() + ": ",
                diagnostic.severity().name().toLowerCase(Locale.ROOT),
                diagnostic.id(),
                diagnostic.message().lines().findFirst().orElse("")));
  }

  Network network() {
    return network;
  }

  List<Network.Task> tasksOn(Processor processor) {
    return tasksByProcessor.getOrDefault(processor.name(), List.of());
  }

  String comment(Part part) {
    return oneLine(fitting.comment(part));
  }

  /** LQN wants a time slice for sharing. One well below every demand comes close to the ideal. */
  double quantum(Processor processor) {
    return tasksOn(processor).stream()
            .flatMap(task -> task.entries().stream())
            .flatMap(entry -> entry.phases().stream())
            .mapToDouble(Network.Phase::demand)
            .filter(demand -> demand > 0)
            .min()
            .orElse(1)
        / QUANTA_PER_DEMAND;
  }

  static String number(double value) {
    BigDecimal decimal = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    return value >= 1 && value < 1e9 ? decimal.toPlainString() : decimal.toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
