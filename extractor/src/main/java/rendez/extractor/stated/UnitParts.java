package rendez.extractor.stated;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Span;

/** The parts of one unit that can take a kind of value, named by the start of their text. */
final class UnitParts {
  /** A name that is made up quotes about this much of a statement. */
  private static final int READABLE_LENGTH = 36;

  private final String unit;
  private final Subject subject;
  private final List<Landmark> parts;

  UnitParts(String unit, List<Landmark> landmarks, Subject subject) {
    this.unit = unit;
    this.subject = subject;
    // An if statement and its first condition start at one place, and count once.
    Map<Span, Landmark> byStart = new LinkedHashMap<>();
    for (Landmark landmark : landmarks) {
      Span span = landmark.span();
      if (subject.isNamedByText(landmark)) {
        byStart.put(span.start(), landmark);
      }
    }
    this.parts = List.copyOf(byStart.values());
  }

  List<Landmark> all() {
    return parts;
  }

  Landmark find(Address.Inner address) throws Mismatch {
    List<Landmark> found = matching(address.text());
    if (found.size() < Math.max(1, address.ordinal())) {
      Map<String, Landmark> byStart = new LinkedHashMap<>();
      parts.forEach(
          part -> Wording.starts(part.text()).forEach(start -> byStart.putIfAbsent(start, part)));
      throw Mismatch.none(
          (subject == Subject.TIME ? "statement" : subject.description()) + " in " + unit,
          Spelling.closest(address.text(), byStart.keySet()).map(byStart::get).map(this::nameOf));
    } else if (found.size() > 1 && address.ordinal() == 0) {
      throw Mismatch.several(found.stream().map(this::nameOf).toList());
    }
    return found.get(Math.max(0, address.ordinal() - 1));
  }

  /** Its line is the last resort, for a text that would be read as another form of name. */
  String nameOf(Landmark part) {
    List<String> starts = Wording.starts(part.text().replaceFirst(" (then|loop|is|=>)$", ""));
    String text = starts.isEmpty() ? part.text() : starts.get(0);
    for (String longer : starts) {
      if (longer.length() > READABLE_LENGTH && matching(text).size() == 1) {
        break;
      }
      text = longer;
    }
    List<Landmark> alike = matching(text);
    int ordinal = alike.size() > 1 ? alike.indexOf(part) + 1 : 0;
    String name = unit + "/" + text + (ordinal > 0 ? "#" + ordinal : "");
    return alike.contains(part) && Address.of(name).equals(new Address.Inner(unit, text, ordinal))
        ? name
        : part.span().location();
  }

  /** Those whose whole text is given, or else those that start with it. */
  private List<Landmark> matching(String text) {
    Wording given = Wording.of(text);
    return Stream.<Predicate<Wording>>of(
            given::equals,
            wording -> wording.startsWith(given) || wording.withoutOpeners().startsWith(given))
        .map(rule -> parts.stream().filter(part -> rule.test(Wording.of(part.text()))).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
