package rendez.cli.lqn;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import rendez.solver.model.Network;

/** Gives each part a name that LQNS can read. A name that it can read already is kept. */
final class Identifiers {
  /** A single letter is a keyword of the text format. */
  private static final Pattern LEGAL = Pattern.compile("[A-Za-z_]\\w+");

  private final Map<Part, String> given = new HashMap<>();

  /** New names are unique across all kinds, for tools that look a part up by name alone. */
  private final Set<String> taken = new HashSet<>();

  Identifiers(Network network) {
    List<Part> parts = new ArrayList<>();
    for (Network.Task task : network.tasks()) {
      parts.add(Part.task(task.name()));
      task.entries().forEach(entry -> parts.add(Part.entry(entry.name())));
    }
    network.processors().forEach(processor -> parts.add(Part.processor(processor.name())));
    for (Part part : parts) {
      if (LEGAL.matcher(part.name()).matches()) {
        given.put(part, part.name());
        taken.add(part.name());
      }
    }
    parts.forEach(part -> given.computeIfAbsent(part, this::fresh));
  }

  String of(Part part) {
    return Objects.requireNonNull(given.get(part), part.name());
  }

  /** A name like the part's that nothing else has. */
  String fresh(Part part) {
    String stem =
        Normalizer.normalize(part.name(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("^\\W+|\\W+$", "")
            .replaceAll("\\W+", "_");
    String kind = part.kind().name().toLowerCase(Locale.ROOT);
    if (!LEGAL.matcher(stem).matches()) {
      stem = stem.isEmpty() ? kind : kind + "_" + stem;
    } else if (taken.contains(stem)) {
      stem += "_" + kind;
    }
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + "_" + i;
    }
    return name;
  }
}
