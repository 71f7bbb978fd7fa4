package rendez.extractor.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Time;

/** The values of a configuration, by the places that they are for. */
public final class Pins {
  private final Map<String, NavigableMap<Integer, List<Pin>>> byFile = new HashMap<>();
  private final Map<Pin, Span> owners = new HashMap<>();
  private final Map<Annotation.Service, Time> overheads = new EnumMap<>(Annotation.Service.class);

  private @Nullable Pins measured;

  /** The pins that come from a table of measured times, and so go after comments. */
  public Pins measured() {
    if (measured == null) {
      measured = new Pins();
    }
    return measured;
  }

  /** Adds a pin, which goes before those that its construct has already. */
  public void add(Pin pin) {
    NavigableMap<Integer, List<Pin>> lines =
        byFile.computeIfAbsent(pin.span().file(), unused -> new TreeMap<>());
    int last =
        pin.value() instanceof Annotation.Instances ? pin.span().endLine() : pin.span().line();
    for (int line = pin.span().line(); line <= last; line++) {
      lines.computeIfAbsent(line, unused -> new ArrayList<>()).add(0, pin);
    }
  }

  public void add(Annotation.Overhead overhead) {
    overheads.put(overhead.service(), new Time(overhead.distribution(), Origin.ANNOTATION));
  }

  /** Whether the model has met the construct of this pin. */
  public boolean isClaimed(Pin pin) {
    return owners.containsKey(pin);
  }

  /** What the run-time system takes for a service, if that is stated. */
  @Nullable Time overhead(Annotation.Service service) {
    return overheads.get(service);
  }

  boolean mayApplyTo(Span construct) {
    NavigableMap<Integer, List<Pin>> lines = byFile.get(construct.file());
    return (lines != null && lines.containsKey(construct.line()))
        || (measured != null && measured.mayApplyTo(construct));
  }

  /** The pins of a kind on a construct, the one that wins first. */
  List<Pin> claim(Class<? extends Annotation> kind, Span construct) {
    List<Pin> onLine =
        byFile
            .getOrDefault(construct.file(), Collections.emptyNavigableMap())
            .get(construct.line());
    if (onLine == null) {
      return List.of();
    }
    List<Pin> claimed = new ArrayList<>();
    for (Pin pin : onLine) {
      if (kind.isInstance(pin.value())
          && pin.fits(construct)
          && owners.computeIfAbsent(pin, unused -> construct).equals(construct)) {
        claimed.add(pin);
      }
    }
    return claimed;
  }
}
