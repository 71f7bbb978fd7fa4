package rendez.cli.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;

/** Reads the {@code background} of a processor: one load, a list of loads, or loads by name. */
final class BackgroundReader {
  private static final List<String> KEYS =
      List.of("rate", "clients", "think", "demand", "priority");

  private final YamlTree yaml;
  private @Nullable Double rate;
  private @Nullable Integer clients;
  private @Nullable Distribution think;
  private @Nullable Distribution demand;
  private @Nullable Integer priority;

  private BackgroundReader(YamlTree yaml) {
    this.yaml = yaml;
  }

  static List<Background> read(YamlTree yaml, Field field) throws MalformedValue {
    List<Background> loads = new ArrayList<>();
    YamlTree.Visitor load = one -> new BackgroundReader(yaml).load(one).ifPresent(loads::add);
    if (field.isList()) {
      yaml.forEachItem(field, load);
    } else if (field.isEmpty() || field.holdsMappings()) {
      yaml.forEach(field, load);
    } else {
      load.visit(field);
    }
    return List.copyOf(loads);
  }

  /** Empty if one of its values has a fault. */
  private Optional<Background> load(Field field) throws MalformedValue {
    String subject =
        field.key().equals("background") ? "a background load" : "the load '" + field.key() + "'";
    if (!field.isMapping()) {
      throw new MalformedValue(
          subject
              + " is written as {rate: 20/s, demand: 5ms} or {clients: 4, think: exp(50ms), demand: 5ms}.");
    }
    int faults = yaml.faultCount();
    yaml.forEach(field, KEYS, this::part);
    if (yaml.faultCount() > faults) {
      return Optional.empty();
    }
    Background.Source source = source(subject);
    if (demand == null) {
      throw new MalformedValue(subject + " needs a demand: the processor time of one job.");
    }
    Background load = new Background(field.key(), field.place(), source, demand, priority);
    Optional<String> fault = load.fault();
    if (fault.isPresent()) {
      throw new MalformedValue(subject + " " + fault.get() + ".");
    }
    return Optional.of(load);
  }

  private Background.Source source(String subject) throws MalformedValue {
    if (rate != null && clients == null && think == null) {
      return new Background.Open(rate);
    } else if (rate == null && clients != null && think != null) {
      return new Background.Closed(clients, think);
    }
    throw new MalformedValue(subject + " needs either a rate, or both clients and think.");
  }

  private void part(Field part) throws MalformedValue {
    String text = yaml.text(part);
    switch (part.key()) {
      case "rate" -> rate = Quantities.rate(text);
      case "clients" -> clients = Quantities.several("clients", text);
      case "think" -> think = Quantities.distribution(text);
      case "demand" -> demand = Quantities.distribution(text);
      default -> priority = ConfigReader.priority(text).value();
    }
  }
}
