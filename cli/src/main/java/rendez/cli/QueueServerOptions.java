package rendez.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.extractor.timing.MalformedValue;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.queue.Series;
import rendez.solver.queue.Server;

/** The options of {@code calc queue} that describe the servers. */
final class QueueServerOptions {
  private static final int MOST_SERVERS = 1000;
  private static final Distribution NONE = new Distribution.Constant(0);

  @Option(
      names = "--phase1",
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description =
          "The accept body, which holds the caller: a constant such as 2ms, or exp(mean), uniform(low, high) or gamma(mean, cv). 0 by default, as for an occam channel.")
  private @Nullable Distribution first;

  @Option(
      names = "--phase2",
      paramLabel = "TIME",
      converter = Quantity.Time.class,
      description = "The server's work from then until it can accept again. 0 by default.")
  private @Nullable Distribution second;

  @Option(
      names = "--alpha",
      paramLabel = "P",
      converter = Quantity.Probability.class,
      description =
          "The chance that phase 2 runs. If only one phase is given, as exp(mean), the other is chosen so that their sum is exponential: phase 1 is 1 - P times as long as phase 2.")
  private @Nullable Double alpha;

  @Option(
      names = "--series",
      paramLabel = "N",
      description = "So many such servers, which each caller visits in turn.")
  private int count = 1;

  @Option(
      names = "--then",
      paramLabel = "PHASE1[+PHASE2]",
      converter = Further.class,
      description = "One more server in the series, such as 'exp(2ms)+1ms'. May be repeated.")
  private List<Server> further = new ArrayList<>();

  /** Reads the two phases of a server. */
  static final class Further extends Quantity<Server> {
    @Override
    Server read(String text) throws MalformedValue {
      String[] phases = text.split("(?<!\\d[eE])\\+", 2);
      Quantity.Time time = new Quantity.Time();
      try {
        return Server.of(
            time.convert(phases[0]), phases.length == 1 ? NONE : time.convert(phases[1]), 1);
      } catch (SizingException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  Series series() throws SizingException {
    if (count < 1 || count > MOST_SERVERS) {
      throw new SizingException("--series is from 1 to 1,000 servers, not " + count + ".");
    }
    List<Server> servers = new ArrayList<>(Collections.nCopies(count, server()));
    servers.addAll(further);
    return new Series(servers);
  }

  private Server server() throws SizingException {
    Distribution given = first == null ? second : first;
    if (given == null) {
      throw new SizingException(
          "Give the server's time with --phase1, --phase2 or both, as in --phase1 'exp(2ms)'.");
    } else if (alpha == null || (first != null && second != null)) {
      return Server.of(
          Objects.requireNonNullElse(first, NONE),
          Objects.requireNonNullElse(second, NONE),
          alpha == null ? 1 : alpha);
    } else if (given.scv() != 1) {
      throw new SizingException(
          "--alpha can work out the other phase only from one that is exp(mean). Write it so, or give both --phase1 and --phase2.");
    } else if (first != null && alpha == 1) {
      throw new SizingException(
          "With --alpha 1 and only --phase1, phase 2 would never end. Give --phase2, or an alpha below 1.");
    }
    return Server.exponentialInAll(
        first == null ? given.mean() : given.mean() / (1 - alpha), alpha);
  }
}
