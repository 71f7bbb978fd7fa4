package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Landmark.Kind;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Goes from names to the landmarks of an outline, and back. */
public final class CodeNames {

  private final Map<String, List<Landmark>> byUnit = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, List<Landmark>> byFile = new TreeMap<>();
  private final Names<String> units = new Names<>();
  private final Names<String> files = new Names<>('/');
  private final Map<Subject, Names<Landmark>> wholes = new EnumMap<>(Subject.class);

  public CodeNames(Outline outline) {
    for (Landmark landmark : outline.landmarks()) {
      byUnit.computeIfAbsent(landmark.unit(), unused -> new ArrayList<>()).add(landmark);
      byFile.computeIfAbsent(landmark.span().file(), unused -> new ArrayList<>()).add(landmark);
      if (!landmark.accept().isEmpty()) {
        byUnit
            .computeIfAbsent(landmark.unit() + "." + landmark.accept(), unused -> new ArrayList<>())
            .add(landmark);
      }
    }
    byUnit.keySet().forEach(unit -> units.add(unit, unit));
    byFile.keySet().forEach(file -> files.add(file, file));
  }

  /** The landmarks that a name stands for; several if they are the views of one thing. */
  List<Landmark> find(Address address, Subject subject) throws Mismatch {
    if (address instanceof Address.Line line) {
      return onLine(line, subject);
    } else if (address instanceof Address.Inner inner) {
      String unit = units.find(inner.unit(), "subprogram, task, entry or package").get(0);
      return List.of(parts(unit, subject).find(inner));
    }
    List<Landmark> found = whole(((Address.Whole) address).name(), subject);
    if (subject == Subject.COUNT && found.size() > 1) {
      throw Mismatch.several(found.stream().map(loop -> nameOf(loop, subject)).toList());
    } else if (subject == Subject.LOAD
        && found.stream().map(CodeNames::profile).distinct().count() > 1) {
      // Every overload would get the whole load.
      List<Landmark> declared =
          found.stream().filter(one -> one.kind() == found.get(0).kind()).toList();
      if (declared.size() > 1) {
        throw Mismatch.several(declared.stream().map(one -> one.span().location()).toList());
      }
    }
    return subject == Subject.PROBABILITY ? withReturns(found) : found;
  }

  /** The innermost landmark that can take such a value and holds the start of {@code span}. */
  public Optional<Landmark> around(Span span, Subject subject) {
    Landmark found = null;
    for (Landmark landmark : byFile.getOrDefault(span.file(), List.of())) {
      boolean fit = subject.isNamedByText(landmark) || subject.isNamedWhole(landmark);
      if (fit && landmark.span().contains(span.start())) {
        found = landmark;
      }
    }
    return Optional.ofNullable(found);
  }

  /** A name for the landmark that does not depend on its line, if it can have one. */
  public String nameOf(Landmark landmark, Subject subject) {
    if (landmark.kind() == Kind.ACCEPT && isOnlyAccept(landmark)) {
      return wholeName(landmark);
    } else if (!subject.isNamedByText(landmark)) {
      return isOverloaded(landmark) ? landmark.span().location() : landmark.unit();
    }
    return parts(landmark.unit(), subject).nameOf(landmark);
  }

  /** The other views of what a landmark declares: its declaration, body and accept statements. */
  List<Landmark> views(Landmark landmark, Subject subject) {
    if (landmark.kind() == Kind.OBJECT
        || !subject.isNamedWhole(landmark)
        || subject.isNamedByText(landmark)) {
      return List.of(landmark);
    }
    try {
      boolean overloaded = isOverloaded(landmark);
      return wholes(subject).find(landmark.unit(), "").stream()
          .filter(other -> !overloaded || profile(other).equals(profile(landmark)))
          .toList();
    } catch (Mismatch impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** A unit that cannot take the value itself may hold what can. */
  private List<Landmark> whole(String name, Subject subject) throws Mismatch {
    try {
      return wholes(subject).find(name, subject.description());
    } catch (Mismatch mismatch) {
      List<String> inside =
          byUnit.keySet().stream()
              .filter(unit -> units.shortens(name, unit))
              .flatMap(unit -> parts(unit, subject).all().stream())
              .filter(
                  landmark ->
                      subject == Subject.TIME
                          ? landmark.kind() != Kind.LOOP
                          : landmark.kind() != Kind.STATEMENT && landmark.kind() != Kind.LOOP)
              .limit(1)
              .map(landmark -> nameOf(landmark, subject))
              .toList();
      throw mismatch.isAmbiguity() || inside.isEmpty()
          ? mismatch
          : new Mismatch(
              ConfigurationProblem.UNMATCHED_NAME,
              "is no "
                  + subject.description()
                  + ", and is ignored. Name a part of it, such as '"
                  + inside.get(0)
                  + "'.");
    }
  }

  private boolean isOnlyAccept(Landmark accept) {
    return requireNonNull(byUnit.get(accept.unit())).stream()
            .filter(
                other ->
                    other.kind() == Kind.ACCEPT
                        && wholeName(other).equalsIgnoreCase(wholeName(accept)))
            .count()
        == 1;
  }

  private boolean isOverloaded(Landmark landmark) {
    return requireNonNull(byUnit.get(landmark.unit())).stream()
            .filter(other -> other.kind() == landmark.kind())
            .count()
        > 1;
  }

  /** What a declaration and its body have in common: the words from the name to any aspects. */
  private static List<String> profile(Landmark landmark) {
    return Wording.of(landmark.text()).words().stream()
        .dropWhile(
            Set.of("not", "overriding", "procedure", "function", "entry", "accept")::contains)
        .takeWhile(word -> !Set.of("with", "is", "renames").contains(word))
        .filter(word -> !word.equals("in"))
        .toList();
  }

  private Names<Landmark> wholes(Subject subject) {
    return wholes.computeIfAbsent(
        subject,
        unused -> {
          Names<Landmark> names = new Names<>();
          byFile.values().stream()
              .flatMap(List::stream)
              .filter(subject::isNamedWhole)
              .forEach(landmark -> names.add(wholeName(landmark), landmark));
          return names;
        });
  }

  private static String wholeName(Landmark landmark) {
    return landmark.kind() == Kind.ACCEPT
        ? landmark.unit() + "." + Wording.starts(landmark.text()).get(1).replaceFirst("^\\S+ ", "")
        : landmark.unit();
  }

  /** How often a function is true is how often each of its results is. */
  private List<Landmark> withReturns(List<Landmark> found) {
    Wording back = Wording.of("return");
    return Stream.concat(
            found.stream(),
            parts(found.get(0).unit(), Subject.PROBABILITY).all().stream()
                .filter(statement -> Wording.of(statement.text()).startsWith(back)))
        .toList();
  }

  private UnitParts parts(String unit, Subject subject) {
    return new UnitParts(unit, byUnit.getOrDefault(unit, List.of()), subject);
  }

  /** As with a comment, the innermost of several on the line takes it. */
  private List<Landmark> onLine(Address.Line line, Subject subject) throws Mismatch {
    String file = files.find(line.file(), "source file").get(0);
    List<Landmark> fit =
        requireNonNull(byFile.get(file)).stream()
            .filter(one -> subject.isNamedByText(one) || subject.isNamedWhole(one))
            .toList();
    Landmark found = null;
    for (Landmark landmark : fit) {
      boolean deeper =
          found == null
              || (found.extent().contains(landmark.span().start())
                  && outranks(landmark, found, subject));
      if (landmark.span().line() == line.line() && deeper) {
        found = landmark;
      }
    }
    if (found == null) {
      throw Mismatch.none(
          subject.description() + " that starts on that line",
          fit.stream()
              .min(Comparator.comparingInt(one -> Math.abs(one.span().line() - line.line())))
              .map(near -> near.span().location()));
    }
    return views(found, subject);
  }

  /** A probability is for the condition, not for the statement that follows on the same line. */
  private static boolean outranks(Landmark inner, Landmark outer, Subject subject) {
    return subject != Subject.PROBABILITY
        || inner.kind() != Kind.STATEMENT
        || outer.kind() == Kind.SUBPROGRAM;
  }
}
