package rendez.cli.sweep;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;

/** What can be varied. Where the user names no kind, they are tried in this order. */
enum Kind {
  CORES,
  INSTANCES("instance"),
  CONSTANT("constants", "capacity"),
  TIME("times", "demand"),
  RATE("load"),
  CLIENTS,
  PROBABILITY("probabilities"),
  COUNT("counts"),
  THINK;

  private final String aliases;

  Kind(String... aliases) {
    this.aliases = String.join("|", aliases);
  }

  static Optional<Kind> named(String word) {
    String name = word.strip().toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> !name.isEmpty() && name.matches(kind.word() + "|" + kind.aliases))
        .findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The size of a value, in seconds for a time. */
  double size(String text) throws MalformedValue {
    return switch (this) {
      case CORES, INSTANCES, CLIENTS -> Quantities.several(word(), text);
      case CONSTANT -> Quantities.constant(text);
      case TIME, THINK -> Quantities.distribution(text).mean();
      case RATE -> Quantities.rate(text);
      case PROBABILITY -> Quantities.probability(text);
      case COUNT -> Quantities.number(text);
    };
  }

  /** The inputs with one value more. */
  Inputs apply(Inputs inputs, String name, String text) throws MalformedValue {
    double size = size(text);
    Optional<Configuration> loaded = VariedBackground.of(inputs.configuration(), this, name, text);
    if (loaded.isPresent()) {
      return with(inputs, loaded.get());
    }
    Annotation value =
        switch (this) {
          case CORES -> null;
          case INSTANCES -> new Annotation.Instances((int) size);
          case CONSTANT -> new Annotation.Constant(size);
          case TIME -> new Annotation.Duration(Quantities.distribution(text));
          case RATE -> new Annotation.Rate(size);
          case PROBABILITY -> new Annotation.Probability(size);
          case COUNT -> new Annotation.Count(size);
          case CLIENTS -> new Annotation.Clients((int) size, clients(inputs, name).think());
          case THINK ->
              new Annotation.Clients(clients(inputs, name).count(), Quantities.distribution(text));
        };
    return value != null
        ? inputs.with(new Stated(name, value))
        : with(inputs, inputs.configuration().withSharedCores((int) size));
  }

  private static Inputs with(Inputs inputs, Configuration configuration) {
    return new Inputs(
        inputs.main(), inputs.defines(), inputs.profiles(), inputs.recordings(), configuration);
  }

  /** The load of which one half is varied. */
  private static Annotation.Clients clients(Inputs inputs, String name) throws MalformedValue {
    String wanted = "." + name.toLowerCase(Locale.ROOT);
    Annotation.Clients last = null;
    for (Stated stated : inputs.configuration().values()) {
      String given = "." + stated.name().toLowerCase(Locale.ROOT);
      if (stated.value() instanceof Annotation.Clients clients
          && (given.endsWith(wanted) || wanted.endsWith(given))) {
        last = clients;
      }
    }
    if (last == null) {
      throw new MalformedValue(
          "'"
              + name
              + "' has no clients to vary. State them under 'load' in rendez.yaml, as in '"
              + name
              + ": {clients: 4, think: exp(30ms)}'.");
    }
    return last;
  }
}
