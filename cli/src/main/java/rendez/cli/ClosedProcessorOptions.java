package rendez.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.CalcProcessorCommand.RandomTime;
import rendez.solver.model.Distribution;
import rendez.solver.processor.ClosedModel;
import rendez.solver.processor.Population;

/** The options of {@code calc processor} for fixed numbers of tasks. */
final class ClosedProcessorOptions {
  @Option(
      names = "--clients",
      paramLabel = "N",
      converter = TaskCount.class,
      description = "Tasks that think, compute on a processor of theirs, and call.")
  private @Nullable Integer clients;

  @Option(
      names = "--think",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "A client's time asleep in each round.")
  private @Nullable Distribution think;

  @Option(
      names = "--client-demand",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "Its processor time before and after the call together; 0 by default.")
  private @Nullable Distribution clientDemand;

  @Option(
      names = "--before",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description =
          "The server's time between a call's waking it and the rendezvous; 0 by default.")
  private @Nullable Distribution before;

  @Option(
      names = "--after",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "Its time after the caller is released; 0 by default.")
  private @Nullable Distribution after;

  @Option(
      names = "--other-clients",
      paramLabel = "N",
      converter = TaskCount.class,
      description = "Other tasks on the server's processor.")
  private @Nullable Integer others;

  @Option(
      names = "--other-think",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "Their time asleep between jobs; as --think by default.")
  private @Nullable Distribution otherThink;

  @Option(
      names = "--client-others",
      paramLabel = "N",
      converter = TaskCount.class,
      description = "Other tasks on the clients' processor; 0 by default.")
  private @Nullable Integer clientOthers;

  @Option(
      names = "--client-other-think",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "Their time asleep between jobs; as --other-think by default.")
  private @Nullable Distribution clientOtherThink;

  @Option(
      names = "--client-other-demand",
      paramLabel = "TIME",
      converter = RandomTime.class,
      description = "The processor time of one of their jobs; as --other-demand by default.")
  private @Nullable Distribution clientOtherDemand;

  ClosedModel model(Distribution demand, Distribution otherDemand) throws CommandException {
    if (clients == null || think == null || others == null) {
      throw new CommandException(
          "fixed numbers of tasks need all of --clients, --think and --other-clients.");
    } else if (clientOthers == null && (clientOtherThink != null || clientOtherDemand != null)) {
      throw new CommandException(
          "say with --client-others how many other tasks the clients' processor has.");
    }
    Population calling =
        new Population(
            clients, mean("--think", think, 0), mean("--client-demand", clientDemand, 0));
    Population besideServer =
        new Population(
            others,
            mean("--other-think", otherThink, calling.think()),
            mean("--other-demand", otherDemand, 0));
    return new ClosedModel(
        calling,
        new ClosedModel.Phases(
            mean("--before", before, 0), mean("--demand", demand, 0), mean("--after", after, 0)),
        besideServer,
        new Population(
            Objects.requireNonNullElse(clientOthers, 0),
            mean("--client-other-think", clientOtherThink, besideServer.think()),
            mean("--client-other-demand", clientOtherDemand, besideServer.demand())));
  }

  private static double mean(String option, @Nullable Distribution time, double otherwise)
      throws CommandException {
    if (time != null && time.mean() > 0 && time.scv() != 1) {
      throw new CommandException(
          "with --clients all times are exponential, so give " + option + " as a plain mean.");
    }
    return time == null ? otherwise : time.mean();
  }

  static final class TaskCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      if (!word.matches("\\d{1,6}")) {
        throw new TypeConversionException("'" + word + "' is not a whole number from 0 to 100000");
      }
      return Integer.valueOf(word);
    }
  }
}
