package rendez.cli.config;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.stated.StatedProcessor;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Reads one item under {@code processors}. */
final class ProcessorReader {
  private static final List<String> KEYS =
      List.of("cores", "speed", "scheduling", "slice", "background");
  private static final List<String> SCHEDULINGS = ConfigReader.words(Scheduling.values());

  private final YamlTree yaml;
  private int cores = 1;
  private double speed = 1;
  private @Nullable Scheduling scheduling;
  private @Nullable Double slice;
  private List<Background> background = List.of();

  private ProcessorReader(YamlTree yaml) {
    this.yaml = yaml;
  }

  static StatedProcessor read(YamlTree yaml, Field field) throws MalformedValue {
    return new ProcessorReader(yaml).processor(field);
  }

  private StatedProcessor processor(Field field) throws MalformedValue {
    yaml.forEach(field, KEYS, this::part);
    if (slice != null) {
      if (scheduling != null && scheduling != Scheduling.TRANSPUTER) {
        throw new MalformedValue("a slice goes only with 'scheduling: transputer'.");
      }
      scheduling = Scheduling.TRANSPUTER;
    }
    return new StatedProcessor(
        field.key(), cores, scheduling, speed, slice, background, field.place());
  }

  private void part(Field part) throws MalformedValue {
    switch (part.key()) {
      case "cores" -> cores = Quantities.several("cores", yaml.text(part));
      case "speed" -> speed = speed(yaml.text(part));
      case "slice" -> slice = slice(yaml.text(part));
      case "background" -> background = BackgroundReader.read(yaml, part);
      default -> scheduling = scheduling(yaml.text(part));
    }
  }

  static double slice(String text) throws MalformedValue {
    Distribution slice = Quantities.distribution(text);
    if (slice.scv() > 0 || slice.mean() < Processor.LEAST_SLICE) {
      throw new MalformedValue("a slice is a constant time of 1us or more, not " + text + ".");
    }
    return slice.mean();
  }

  private static double speed(String text) throws MalformedValue {
    double speed = Quantities.number(text);
    if (speed < 1e-9 || speed > 1e9) {
      throw new MalformedValue(
          "a speed is a factor above 0, such as 0.5 for half as fast, not " + text + ".");
    }
    return speed;
  }

  private static Scheduling scheduling(String text) throws MalformedValue {
    if (!SCHEDULINGS.contains(text)) {
      throw new MalformedValue(Spelling.notAmong(text, SCHEDULINGS));
    }
    return Scheduling.valueOf(text.toUpperCase(Locale.ROOT));
  }
}
