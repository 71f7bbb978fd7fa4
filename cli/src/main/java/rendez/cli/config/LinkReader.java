package rendez.cli.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Batching;
import rendez.solver.model.Distribution;
import rendez.solver.model.Link;

/** Reads one link under {@code links}. docs/links.md describes it. */
final class LinkReader {
  private static final List<String> KEYS =
      List.of(
          "between",
          "delay",
          "period",
          "batch",
          "timeout",
          "service",
          "overhead",
          "capacity",
          "blocking",
          "retry",
          "other_traffic");

  private final YamlTree yaml;
  private final Map<String, Double> times = new HashMap<>();
  private List<String> ends = List.of();
  private @Nullable Distribution delay;
  private @Nullable Integer batch;
  private @Nullable Integer capacity;
  private boolean blocking;
  private double otherTraffic;

  private LinkReader(YamlTree yaml) {
    this.yaml = yaml;
  }

  /** Nothing if one of its keys has a fault, which has then been noted. */
  static Optional<Annotation> read(YamlTree yaml, Field field) throws MalformedValue {
    LinkReader reader = new LinkReader(yaml);
    int faults = yaml.faultCount();
    yaml.forEach(field, KEYS, reader::part);
    return yaml.faultCount() > faults
        ? Optional.empty()
        : Optional.of(new Annotation.Joining(reader.link(field.key())));
  }

  private void part(Field part) throws MalformedValue {
    if (part.key().equals("between")) {
      ends = yaml.texts(part);
      return;
    }
    String text = yaml.text(part);
    switch (part.key()) {
      case "delay" -> delay = Quantities.distribution(text);
      case "batch" -> batch = Quantities.several("messages in a batch", text);
      case "capacity" -> capacity = Quantities.several("messages that a receiver holds", text);
      case "other_traffic" -> otherTraffic = text.matches("0(/s)?") ? 0 : Quantities.rate(text);
      case "blocking" -> blocking = truth(text);
      case "service" -> times.put(part.key(), service(text));
      default -> times.put(part.key(), Quantities.seconds(text));
    }
  }

  private Link link(String name) throws MalformedValue {
    require(
        ends.size() == 2,
        "the link '" + name + "' needs two processors, as in 'between: [front, back]'.");
    require(
        batch == null || !times.containsKey("period"),
        "a link has either a period, or a batch and a timeout.");
    require(
        batch != null || !times.containsKey("timeout"),
        "a timeout needs a batch. For transfers by the clock alone, give a period.");
    Double retry = times.remove("retry");
    boolean batched = !times.isEmpty() || batch != null || capacity != null || blocking;
    require(
        batched || delay != null, "the link '" + name + "' needs a delay, a period or a batch.");
    Batching batching =
        new Batching(
            times.getOrDefault("service", 0.0),
            times.getOrDefault("overhead", 0.0),
            capacity,
            times.get(batch == null ? "period" : "timeout"),
            batch,
            blocking);
    Link link =
        new Link(
            name,
            null,
            ends.get(0),
            ends.get(1),
            delay == null ? new Distribution.Constant(0) : delay,
            batched ? batching : null,
            otherTraffic,
            retry);
    String fault = link.fault();
    if (fault != null) {
      throw new MalformedValue(fault);
    }
    return link;
  }

  private static double service(String text) throws MalformedValue {
    Distribution time = Quantities.distribution(text);
    require(
        time.scv() == 0 || time.scv() == 1,
        "a link's service is always exponential: give its mean, not " + text + ".");
    return time.mean();
  }

  private static boolean truth(String text) throws MalformedValue {
    require(text.matches("(?i)true|false"), "blocking is true or false, not " + text + ".");
    return Boolean.parseBoolean(text);
  }

  private static void require(boolean condition, String fault) throws MalformedValue {
    if (!condition) {
      throw new MalformedValue(fault);
    }
  }
}
