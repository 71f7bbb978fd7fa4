package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.json.ModelException;
import rendez.cli.profile.ProfileFiles;
import rendez.extractor.imports.ProfileException;
import rendez.extractor.imports.ProfileText;
import rendez.extractor.imports.Scales;
import rendez.extractor.source.InputLimits;

/** Which profiles give the times. */
final class ProfileOptions {
  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description =
          "Take times and counts from a profile: rendez's own, gprof, perf script, folded stacks, callgrind,"
              + " gcov or CSV. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--sample-period",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "The time of one sample, where a profile does not give it. Default: 250us.")
  private @Nullable Double samplePeriod;

  @Option(
      names = "--event-time",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "The time of one instruction or cycle in a profile. Default: 0.3ns.")
  private @Nullable Double eventTime;

  ProfileFiles read(InputLimits limits) throws CommandException {
    ProfileFiles files = new ProfileFiles(new Scales(samplePeriod, eventTime), limits);
    for (Path path : paths) {
      try {
        files.read(path);
      } catch (IOException e) {
        throw new CommandException("read", path, e);
      } catch (ProfileException | ModelException e) {
        throw new CommandException(requireNonNull(e.getMessage()));
      }
    }
    return files;
  }

  /** Reads a time with its unit. */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double seconds = ProfileText.seconds(text);
      if (!(seconds > 0)) {
        throw new TypeConversionException("'" + text + "' is not a time above 0, such as 250us");
      }
      return seconds;
    }
  }
}
