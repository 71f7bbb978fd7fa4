package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.processor.ClosedSheet;
import rendez.cli.calc.processor.OpenSheet;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/** What other work on the server's processor does to a rendezvous. */
@Command(
    name = "processor",
    sortOptions = false,
    description = {
      "What does other work on the server's processor do to a rendezvous?",
      "Give rates for work that arrives at random, or --clients for fixed numbers of tasks.",
      "A plain time such as 10ms is the mean of an exponential time. With rates, a demand may also be uniform(LOW, HIGH) or gamma(MEAN, CV); gamma(10ms, 0) is constant."
    },
    footer = {
      "  rendez calc processor --rate 0.02 --demand 10s --other-rate 0.02 --other-demand 10s",
      "  rendez calc processor --rate 50 --demand 4ms --other-load 30%% --other-demand 2ms",
      "  rendez calc processor --rate 50 --demand 4ms --rate2 20 --demand2 5ms \\",
      "      --layout two-servers --other-rate 100 --other-demand 2ms",
      "  rendez calc processor --clients 10 --think 50s --demand 1s --client-demand 1s \\",
      "      --other-clients 10 --other-demand 1s --client-others 10"
    })
final class CalcProcessorCommand extends Calculation {
  @Spec private @Nullable CommandSpec command;

  @Option(
      names = "--demand",
      paramLabel = "TIME",
      required = true,
      converter = RandomTime.class,
      description = "The server's processor time in one rendezvous.")
  private @Nullable Distribution demand;

  @Option(
      names = "--other-demand",
      paramLabel = "TIME",
      required = true,
      converter = RandomTime.class,
      description = "The processor time of one job of the other work.")
  private @Nullable Distribution otherDemand;

  @Mixin private OpenProcessorOptions open = new OpenProcessorOptions();
  @Mixin private ClosedProcessorOptions closed = new ClosedProcessorOptions();

  @Override
  Sheet calculate() throws SizingException, CommandException {
    Optional<String> ofOpen = firstGiven("open");
    Optional<String> ofClosed = firstGiven("closed");
    if (ofOpen.isPresent() && ofClosed.isPresent()) {
      throw new CommandException(
          "%s is for work that arrives at random, and %s for fixed numbers of tasks; the two do not go together. To mix them, put the load under 'background' in rendez.yaml and run rendez analyze."
              .formatted(ofOpen.get(), ofClosed.get()));
    }
    Distribution calls = requireNonNull(demand);
    Distribution jobs = requireNonNull(otherDemand);
    return ofClosed.isPresent()
        ? ClosedSheet.of(closed.model(calls, jobs))
        : OpenSheet.of(open.model(calls, jobs));
  }

  private Optional<String> firstGiven(String mixin) {
    CommandSpec spec = requireNonNull(command);
    return requireNonNull(spec.mixins().get(mixin)).options().stream()
        .map(option -> option.longestName())
        .filter(spec.commandLine().getParseResult()::hasMatchedOption)
        .findFirst();
  }

  /** A distribution, or a plain time as the mean of an exponential one. */
  static final class RandomTime extends Quantity<Distribution> {
    @Override
    Distribution read(String text) throws MalformedValue {
      Distribution time = Quantities.distribution(text);
      return text.contains("(") ? time : new Distribution.Exponential(time.mean());
    }
  }
}
