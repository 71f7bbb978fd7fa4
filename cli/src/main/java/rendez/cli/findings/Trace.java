package rendez.cli.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;

/**
 * Where the delay of one call comes from. Each list has its largest part first.
 *
 * @param waiting adds up to the wait: the callers that it queues behind, and other causes
 * @param service adds up to the service: own work, sleeps and nested calls
 * @param inputs the numbers that it rests on
 */
public record Trace(List<Part> waiting, List<Part> service, List<Input> inputs) {
  /** A share of a delay, in seconds for each call. */
  public record Part(String what, @Nullable Span span, double seconds) {}

  /** A time, probability or count, with its value as a reader would write it. */
  public record Input(String what, Span span, String value, Origin origin) {}
}
