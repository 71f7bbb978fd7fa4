package rendez.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.StatedProcessor;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Background;

/** Varies one figure of a background load, which is named as the report names it. */
final class VariedBackground {
  /** Stands for the load, if the file has only one. */
  private static final String ONLY = "background";

  private VariedBackground() {}

  /** The configuration with that figure changed; empty if {@code name} is not that of a load. */
  static Optional<Configuration> of(Configuration stated, Kind kind, String name, String text)
      throws MalformedValue {
    List<String> names = names(stated);
    String wanted = names.size() == 1 && name.equalsIgnoreCase(ONLY) ? names.get(0) : name;
    if (names.stream().noneMatch(wanted::equalsIgnoreCase)) {
      return Optional.empty();
    }
    List<StatedProcessor> processors = new ArrayList<>();
    for (StatedProcessor processor : stated.processors()) {
      List<Background> loads = new ArrayList<>();
      for (Background load : processor.background()) {
        boolean named = load.nameOn(processor.name()).equalsIgnoreCase(wanted);
        loads.add(named ? checked(vary(load, kind, wanted, text), wanted) : load);
      }
      processors.add(processor.withBackground(loads));
    }
    return Optional.of(stated.withProcessors(processors));
  }

  /** For the end of a message about a name that matches nothing. */
  static String hint(Configuration stated) {
    List<String> names = names(stated);
    return names.isEmpty() ? "" : "\nThe background loads are: " + String.join(", ", names) + ".";
  }

  private static List<String> names(Configuration stated) {
    return stated.processors().stream()
        .flatMap(one -> one.background().stream().map(load -> load.nameOn(one.name())))
        .toList();
  }

  private static Background vary(Background load, Kind kind, String name, String text)
      throws MalformedValue {
    if (kind == Kind.TIME) {
      return load.with(Quantities.distribution(text));
    } else if (load.source() instanceof Background.Closed closed) {
      return switch (kind) {
        case CLIENTS -> load.with(new Background.Closed((int) kind.size(text), closed.think()));
        case THINK ->
            load.with(new Background.Closed(closed.clients(), Quantities.distribution(text)));
        default -> throw new MalformedValue(name + " has clients, a think time and a demand.");
      };
    } else if (kind != Kind.RATE) {
      throw new MalformedValue(name + " has a rate, such as 20/s, and a demand.");
    }
    return load.with(new Background.Open(kind.size(text)));
  }

  private static Background checked(Background load, String name) throws MalformedValue {
    Optional<String> fault = load.fault();
    if (fault.isPresent()) {
      throw new MalformedValue(name + " " + fault.get() + ".");
    }
    return load;
  }
}
