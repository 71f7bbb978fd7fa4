package rendez.cli.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.source.InputLimits;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.StatedProcessor;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.AnnotationParser;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Distribution;

/** Reads the text of {@code rendez.yaml}. docs/configuration.md describes it. */
final class ConfigReader {
  static final List<String> SECTIONS =
      List.of(
          "version",
          "times",
          "probabilities",
          "counts",
          "instances",
          "constants",
          "budgets",
          "load",
          "processors",
          "links",
          "placement",
          "priorities",
          "runtime",
          "transputer");
  static final List<String> TRANSPUTER_KEYS = List.of("link_speed", "slice");
  static final List<String> LOAD_KEYS = List.of("rate", "clients", "think");
  static final List<String> SERVICES = words(Annotation.Service.values());

  private static final int MOST_CLIENTS = 100_000;

  private interface Reader {
    Annotation read(String text) throws MalformedValue;
  }

  private final YamlTree yaml;
  private final List<Stated> values = new ArrayList<>();
  private final List<StatedProcessor> processors = new ArrayList<>();

  private ConfigReader(String file, InputLimits limits) {
    yaml = new YamlTree(file, limits.nesting());
  }

  /** {@code file} is how messages and reports name it. */
  static Configuration read(String file, String text, InputLimits limits) throws ConfigException {
    ConfigReader reader = new ConfigReader(file, limits);
    YamlTree yaml = reader.yaml;
    // Text that is pasted from a page often has no-break spaces.
    yaml.parse(text.replace('\u00a0', ' '))
        .ifPresent(
            root ->
                yaml.attempt(root.place(), () -> yaml.forEach(root, SECTIONS, reader::section)));
    yaml.requireNoFaults();
    return new Configuration(
        file, List.copyOf(reader.values), List.copyOf(reader.processors), null);
  }

  private void section(Field section) throws MalformedValue {
    switch (section.key()) {
      case "version" -> version(yaml.text(section));
      case "times" -> each(section, text -> new Annotation.Duration(Quantities.distribution(text)));
      case "probabilities" ->
          each(section, text -> new Annotation.Probability(Quantities.probability(text)));
      case "counts" -> each(section, text -> new Annotation.Count(Quantities.number(text)));
      case "instances" ->
          each(section, text -> new Annotation.Instances(Quantities.several("instances", text)));
      case "constants" -> each(section, text -> new Annotation.Constant(Quantities.constant(text)));
      case "placement" -> each(section, Annotation.Placement::new);
      case "priorities" -> each(section, ConfigReader::priority);
      case "budgets" -> yaml.forEach(section, this::budget);
      case "load" -> yaml.forEach(section, this::load);
      case "processors" ->
          yaml.forEach(section, field -> processors.add(ProcessorReader.read(yaml, field)));
      case "links" ->
          yaml.forEach(
              section, one -> LinkReader.read(yaml, one).ifPresent(link -> state(one, link)));
      case "transputer" -> yaml.forEach(section, TRANSPUTER_KEYS, this::transputer);
      default -> yaml.forEach(section, SERVICES, this::overhead);
    }
  }

  private void each(Field section, Reader reader) throws MalformedValue {
    yaml.forEach(section, field -> state(field, reader.read(yaml.text(field))));
  }

  private void state(Field field, Annotation value) {
    values.add(new Stated(field.key(), value, field.place()));
  }

  private static void version(String text) throws MalformedValue {
    if (!text.equals("1")) {
      throw new MalformedValue("the version is " + text + ", and this rendez reads version 1.");
    }
  }

  static Annotation.Priority priority(String text) throws MalformedValue {
    if (!text.matches("-?\\d{1,9}")) {
      throw new MalformedValue("a priority is a whole number, not " + text + ".");
    }
    return new Annotation.Priority(Integer.parseInt(text));
  }

  private void overhead(Field field) throws MalformedValue {
    Annotation.Service service = Annotation.Service.valueOf(field.key().toUpperCase(Locale.ROOT));
    state(field, new Annotation.Overhead(service, Quantities.distribution(yaml.text(field))));
  }

  private void transputer(Field field) throws MalformedValue {
    String text = yaml.text(field);
    boolean speed = field.key().equals("link_speed");
    state(
        field,
        speed ? Quantities.linkSpeed(text) : new Annotation.TimeSlice(ProcessorReader.slice(text)));
  }

  private void budget(Field field) throws MalformedValue {
    if (field.isMapping()) {
      yaml.forEach(
          field,
          AnnotationParser.STATISTICS,
          limit -> state(field, AnnotationParser.budget(limit.key() + " " + yaml.text(limit))));
    } else {
      state(field, AnnotationParser.budget(yaml.text(field)));
    }
  }

  private void load(Field field) throws MalformedValue {
    if (!field.isMapping()) {
      state(field, new Annotation.Rate(Quantities.rate(yaml.text(field))));
      return;
    }
    int faults = yaml.faultCount();
    List<Double> rate = new ArrayList<>();
    List<Integer> clients = new ArrayList<>();
    List<Distribution> think = new ArrayList<>();
    yaml.forEach(
        field,
        LOAD_KEYS,
        part -> {
          switch (part.key()) {
            case "rate" -> rate.add(Quantities.rate(yaml.text(part)));
            case "clients" -> clients.add(clients(yaml.text(part)));
            default -> think.add(Quantities.distribution(yaml.text(part)));
          }
        });
    if (!rate.isEmpty() && clients.isEmpty() && think.isEmpty()) {
      state(field, new Annotation.Rate(rate.get(0)));
    } else if (rate.isEmpty() && !clients.isEmpty() && !think.isEmpty()) {
      state(field, new Annotation.Clients(clients.get(0), think.get(0)));
    } else if (yaml.faultCount() == faults) {
      throw new MalformedValue(
          "the load on '" + field.key() + "' needs either a rate, or both clients and think.");
    }
  }

  private static int clients(String text) throws MalformedValue {
    int clients = Quantities.several("clients", text);
    if (clients > MOST_CLIENTS) {
      throw new MalformedValue(
          "a load has at most " + MOST_CLIENTS + " clients. For more, give their rate.");
    }
    return clients;
  }

  static List<String> words(Enum<?>[] constants) {
    return Stream.of(constants).map(constant -> constant.name().toLowerCase(Locale.ROOT)).toList();
  }
}
