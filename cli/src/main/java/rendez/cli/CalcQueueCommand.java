package rendez.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.queue.ClosedSheet;
import rendez.cli.calc.queue.OpenSheet;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.queue.Series;

/** How much load a server can take. */
@Command(
    name = "queue",
    description = "Say how much load a server can take, and how long its callers are blocked.",
    footer = {
      "  rendez calc queue --rate 0.6 --phase1 'exp(0.5s)' --phase2 'exp(0.5s)'",
      "  rendez calc queue --phase1 2ms --phase2 'uniform(1ms, 5ms)' --max-delay 10ms",
      "  rendez calc queue --clients 12 --think 100s --phase1 'exp(1s)' --alpha 0.8",
      "  rendez calc queue --rate 0.6 --phase2 'exp(1s)' --alpha 0.2 --series 3"
    })
final class CalcQueueCommand extends Calculation {
  private static final int MOST_STATES = 100_000;

  @Mixin private QueueServerOptions servers = new QueueServerOptions();

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "Calls a second, which come at random.")
  private @Nullable Double rate;

  @Option(
      names = "--load",
      paramLabel = "SHARE",
      converter = Quantity.Probability.class,
      description = "In place of --rate: the share of the capacity, such as 0.8 or 80%%.")
  private @Nullable Double load;

  @Option(
      names = "--clients",
      paramLabel = "N",
      description = "In place of --rate: so many callers, who each think between their calls.")
  private @Nullable Integer clients;

  @Option(
      names = "--think",
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description = "How long a client thinks. It is exponential, so 10s means exp(10s).")
  private @Nullable Distribution think;

  @Option(
      names = "--think-rate",
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "In place of --think: 1 over that time.")
  private @Nullable Double thinkRate;

  @Option(
      names = "--max-delay",
      paramLabel = "TIME",
      converter = Quantity.Seconds.class,
      description = "Also find the greatest rate that keeps the mean delay within this.")
  private @Nullable Double maxDelay;

  @Option(
      names = "--states",
      paramLabel = "N",
      description = "List the chances of 0 to N callers. By default, those that are likely.")
  private @Nullable Integer states;

  @Override
  Sheet calculate() throws SizingException {
    Series series = servers.series();
    boolean several = series.servers().size() > 1;
    refuse(
        Stream.of(rate, load, clients).filter(Objects::nonNull).count() > 1,
        "--rate, --load and --clients each say how often calls come. Give only one.");
    if (states != null) {
      refuse(states < 0 || states > MOST_STATES, "--states is from 0 to 100,000.");
      refuse(
          several || !series.slowest().isExponential(),
          "--states needs one server, whose phases are exp(...) or 0.");
      refuse(
          rate == null && load == null && clients == null,
          "--states needs --rate, --load or --clients.");
    }
    if (clients != null) {
      refuse(several, "Servers in series need --rate or --load, and not --clients.");
      refuse(maxDelay != null, "--max-delay finds a rate, so it cannot go with --clients.");
      return ClosedSheet.fill(series.slowest(), clients, thinkTime(), states);
    }
    refuse(think != null || thinkRate != null, "A think time needs --clients.");
    Double calls = load == null ? rate : Double.valueOf(load * series.slowest().capacity());
    return new OpenSheet(series).fill(calls, maxDelay, states);
  }

  private double thinkTime() throws SizingException {
    if (think != null) {
      refuse(thinkRate != null, "Give --think or --think-rate, and not both.");
      refuse(
          think.scv() != 0 && think.scv() != 1,
          "--think is always exponential: give its mean. For other think times, use rendez analyze.");
      return think.mean();
    } else if (thinkRate == null) {
      throw new SizingException("--clients needs --think, the time between one client's calls.");
    }
    refuse(thinkRate == 0, "With a --think-rate of 0, no client ever calls.");
    return 1 / thinkRate;
  }
}
