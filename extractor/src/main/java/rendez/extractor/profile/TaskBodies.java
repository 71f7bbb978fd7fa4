package rendez.extractor.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Finds the task bodies that a profile names. */
final class TaskBodies {
  private final Map<String, List<Span>> byName = new HashMap<>();

  TaskBodies(Outline outline) {
    for (Landmark landmark : outline.landmarks()) {
      if (landmark.kind() == Landmark.Kind.TASK_BODY) {
        byName
            .computeIfAbsent(landmark.unit().toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
            .add(landmark.span());
      }
    }
  }

  List<Span> of(Profile.Runner runner) {
    return byName.getOrDefault(runner.body().toLowerCase(Locale.ROOT), List.of());
  }

  /**
   * The parts of {@code measurements} that hold for such tasks: their body's and their object's.
   */
  Set<Measurements> parts(Measurements measurements, Profile.Runner runner) {
    Set<Measurements> parts = new LinkedHashSet<>();
    if (runner.equals(Profile.Runner.ENVIRONMENT)) {
      parts.add(measurements.within(null, ""));
    }
    for (Span body : of(runner)) {
      parts.add(measurements.within(body, ""));
      parts.add(measurements.within(body, runner.object()));
    }
    return parts;
  }
}
