package rendez.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.link.LinkSheet;
import rendez.solver.model.Batching;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/** How messages between processors should be batched. */
@Command(
    name = "link",
    description =
        "Say how long messages take on a link that sends batches, and how best to set it.",
    footer = {
      "  rendez calc link --rate 0.5 --service 1s --overhead 0.5s --capacity 10 --period 4s",
      "  rendez calc link --rate 2000 --service 300us --overhead 1ms --capacity 32",
      "  rendez calc link --rate 0.5 --service 1s --overhead 0.5s --batch 4 --timeout 6s",
      "  rendez calc link --rate 0.8 --service 1s --overhead 0.5s --capacity 5 --period 4s --blocking"
    })
final class CalcLinkCommand extends Calculation {
  @Option(
      names = "--rate",
      required = true,
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "Messages a second, which come at random.")
  private double rate;

  @Option(
      names = "--service",
      required = true,
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description = "The receiver's time for one message. It is exponential, so 1s means exp(1s).")
  private @Nullable Distribution service;

  @Option(
      names = "--overhead",
      required = true,
      paramLabel = "TIME",
      converter = Quantity.Seconds.class,
      description = "The constant time that each transfer takes from the receiver.")
  private double overhead;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description =
          "The messages that the receiver holds, with the one in service. By default, any.")
  private @Nullable Integer capacity;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      converter = Quantity.Seconds.class,
      description = "Clocked: the time from one transfer to the next. By default, the best.")
  private @Nullable Double period;

  @Option(
      names = {"--batch", "--batch-size"},
      paramLabel = "N",
      description = "Event-driven: transfer as soon as so many new messages have come.")
  private @Nullable Integer batch;

  @Option(
      names = {"--timeout", "--time-out"},
      paramLabel = "TIME",
      converter = Quantity.Seconds.class,
      description =
          "With --batch: transfer anyway this long after the last time. By default, never.")
  private @Nullable Double timeout;

  @Option(names = "--blocking", description = "Discard the messages that find the receiver full.")
  private boolean blocking;

  @Option(
      names = "--non-blocking",
      description = "Keep them with the sender for a later transfer. This is the default.")
  private boolean nonBlocking;

  @Override
  Sheet calculate() throws SizingException {
    Distribution work = requireNonNull(service);
    refuse(
        work.scv() != 0 && work.scv() != 1,
        "--service is always exponential: give its mean, such as 1s.");
    refuse(blocking && nonBlocking, "Give --blocking or --non-blocking, and not both.");
    refuse(
        period != null && timeout != null,
        "Give --period for a clocked link, or --batch and --timeout for an event-driven one.");
    refuse(
        timeout != null && batch == null,
        "--timeout needs --batch. For transfers by the clock alone, give --period.");
    Double gap = period == null ? timeout : period;
    return LinkSheet.fill(
        rate, new Batching(work.mean(), overhead, capacity, gap, batch, blocking));
  }
}
