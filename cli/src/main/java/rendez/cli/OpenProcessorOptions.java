package rendez.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.processor.Arrangement;
import rendez.solver.processor.OpenModel;
import rendez.solver.processor.Traffic;

/** The options of {@code calc processor} for work that arrives at random. */
final class OpenProcessorOptions {
  @Option(
      names = "--rate",
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "Calls a second.")
  private @Nullable Double rate;

  @Option(
      names = "--other-rate",
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "Jobs of the other work a second.")
  private @Nullable Double otherRate;

  @Option(
      names = "--other-load",
      paramLabel = "SHARE",
      converter = Quantity.Probability.class,
      description = "In place of that, their share of the processor, such as 0.2 or 20%%.")
  private @Nullable Double otherLoad;

  @Option(
      names = "--rate2",
      paramLabel = "RATE",
      converter = Quantity.Rate.class,
      description = "Calls a second to a second server or entry on the same processor.")
  private @Nullable Double rate2;

  @Option(
      names = "--demand2",
      paramLabel = "TIME",
      converter = CalcProcessorCommand.RandomTime.class,
      description = "The processor time in one rendezvous of those.")
  private @Nullable Distribution demand2;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      converter = LayoutWord.class,
      completionCandidates = LayoutWord.class,
      description =
          "Where they go: two-servers (the default), series (one task accepts both in turn) or nested (the second accept is inside the first).")
  private @Nullable Arrangement layout;

  OpenModel model(Distribution demand, Distribution otherDemand)
      throws CommandException, SizingException {
    if (rate == null) {
      throw new CommandException("give the --rate of the calls, or the number of --clients.");
    }
    Traffic calls = new Traffic(rate, demand);
    Traffic other = other(otherDemand);
    if (rate2 == null && demand2 == null && layout == null) {
      return OpenModel.of(calls, other);
    } else if (rate2 == null || demand2 == null) {
      throw new CommandException("a second server or entry needs both --rate2 and --demand2.");
    }
    return OpenModel.of(
        calls,
        new Traffic(rate2, demand2),
        Objects.requireNonNullElse(layout, Arrangement.TWO_SERVERS),
        other);
  }

  private Traffic other(Distribution demand) throws CommandException {
    if (otherRate != null && otherLoad == null) {
      return new Traffic(otherRate, demand);
    } else if (otherRate == null && otherLoad != null) {
      return new Traffic(0, demand).withLoad(otherLoad);
    }
    throw new CommandException("give either --other-rate or --other-load for the other work.");
  }

  static final class LayoutWord extends Choices<Arrangement> {
    LayoutWord() {
      super(Arrangement.class);
    }
  }
}
