package rendez.cli.mutation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/** One run of many mutants. It keeps those that show a fault. */
public final class Campaign {
  /** A mutant takes some milliseconds, so this is no test of speed. */
  private static final int WATCHDOG_SECONDS = 120;

  /** Far more than a small input needs, and little enough that endless recursion soon shows. */
  private static final long STACK_BYTES = 16L << 20;

  private static final int FAULTS_TO_KEEP = 50;

  /** How the mutants of one kind fared. */
  public record Tally(String kind, int mutants, int wentThrough) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%-18s %7d mutants, %3d %% went through",
          kind,
          mutants,
          100L * wentThrough / mutants);
    }
  }

  private final Bench bench;
  private final Path saved;
  private final List<String> faults = new ArrayList<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          job -> {
            Thread thread = new Thread(null, job, "mutants", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });
  private boolean hung;

  /** The inputs that show a fault go below {@code saved}. */
  public Campaign(Function<List<String>, Outcome> product, Path scratch, Path saved) {
    this.bench = new Bench(product, scratch);
    this.saved = saved;
  }

  /**
   * Shares {@code count} mutants among the kinds whose names match {@code kinds}. Those of a kind
   * have the seeds from {@code seed} on.
   */
  public List<Tally> run(String kinds, int count, long seed)
      throws IOException, InterruptedException, ExecutionException {
    List<Kind> chosen = Stream.of(Kind.values()).filter(k -> k.name().matches(kinds)).toList();
    int shares = chosen.stream().mapToInt(kind -> kind.share).sum();
    List<Tally> tallies = new ArrayList<>();
    for (Kind kind : chosen) {
      int mutants = 0;
      int wentThrough = 0;
      for (; (long) mutants * shares < (long) count * kind.share && goesOn(); mutants++) {
        wentThrough += attempt(kind, seed + mutants) ? 1 : 0;
      }
      if (mutants > 0) {
        tallies.add(new Tally(kind.name(), mutants, wentThrough));
      }
    }
    worker.shutdown();
    return tallies;
  }

  /** Each says how to repeat it. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** A hung thread cannot be stopped, and still has the scratch directory. */
  private boolean goesOn() {
    return !hung && faults.size() < FAULTS_TO_KEEP;
  }

  private boolean attempt(Kind kind, long seed)
      throws IOException, InterruptedException, ExecutionException {
    Sample mutant = bench.mutant(kind, seed);
    Future<Outcome> run = worker.submit(() -> bench.run(mutant));
    try {
      Outcome outcome = run.get(WATCHDOG_SECONDS, TimeUnit.SECONDS);
      Optional<String> fault = outcome.fault(mutant.text());
      if (fault.isPresent()) {
        keep(kind, seed, mutant, fault.get());
      }
      return outcome.wentThrough();
    } catch (TimeoutException e) {
      hung = true;
      keep(kind, seed, mutant, "no end after " + WATCHDOG_SECONDS + " s");
      return false;
    }
  }

  private void keep(Kind kind, long seed, Sample mutant, String fault) throws IOException {
    Path directory = saved.resolve(kind + "-" + seed);
    mutant.write(directory);
    faults.add(
        """
        %s
          repeat: -Dmutation.kind=%s -Dmutation.seed=%s -Dmutation.count=1
          or:     rendez %s
        """
            .formatted(fault.strip(), kind, seed, String.join(" ", mutant.arguments(directory))));
  }
}
