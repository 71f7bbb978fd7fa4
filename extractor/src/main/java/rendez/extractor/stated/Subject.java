package rendez.extractor.stated;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Landmark.Kind;

/** The parts of the code that each kind of value can be given to. */
public enum Subject {
  TIME(
      "subprogram, entry or statement",
      Set.of(
          Kind.SUBPROGRAM,
          Kind.DECLARED_SUBPROGRAM,
          Kind.ENTRY,
          Kind.ENTRY_BODY,
          Kind.ACCEPT,
          Kind.OBJECT),
      Set.of(Kind.STATEMENT, Kind.LOOP, Kind.DELAY, Kind.ACCEPT)),
  PROBABILITY(
      "condition, Boolean object or function",
      Set.of(Kind.OBJECT, Kind.SUBPROGRAM, Kind.BARRIER),
      Set.of(Kind.CONDITION, Kind.CASE_ARM, Kind.GUARD, Kind.BARRIER, Kind.LOOP, Kind.STATEMENT)),
  COUNT("loop", Set.of(Kind.LOOP), Set.of(Kind.LOOP)),
  INSTANCES(
      "array or allocator of tasks or protected objects",
      Set.of(Kind.OBJECT),
      Set.of(Kind.STATEMENT)),
  LOAD(
      "entry, protected operation or subprogram",
      Set.of(Kind.SUBPROGRAM, Kind.DECLARED_SUBPROGRAM, Kind.ENTRY, Kind.ENTRY_BODY),
      Set.of()),
  BUDGET(
      "entry, protected operation or call",
      Set.of(),
      Set.of(Kind.STATEMENT, Kind.CONDITION, Kind.GUARD, Kind.LOOP, Kind.DELAY, Kind.OBJECT));

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Kind> whole;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Kind> inner;

  Subject(String description, Set<Kind> whole, Set<Kind> inner) {
    this.description = description;
    this.whole = whole;
    this.inner = inner;
  }

  /** Null for a value that is not about a part of the code. */
  static @Nullable Subject of(Annotation value) {
    if (value instanceof Annotation.Duration) {
      return TIME;
    } else if (value instanceof Annotation.Probability) {
      return PROBABILITY;
    } else if (value instanceof Annotation.Count) {
      return COUNT;
    } else if (value instanceof Annotation.Instances) {
      return INSTANCES;
    } else if (value instanceof Annotation.Load) {
      return LOAD;
    }
    return value instanceof Annotation.Budget ? BUDGET : null;
  }

  String description() {
    return description;
  }

  /** Whether the name of its unit alone stands for the landmark. */
  boolean isNamedWhole(Landmark landmark) {
    return whole.contains(landmark.kind());
  }

  /** Whether {@code Unit/text} can stand for the landmark. */
  boolean isNamedByText(Landmark landmark) {
    return inner.contains(landmark.kind());
  }
}
