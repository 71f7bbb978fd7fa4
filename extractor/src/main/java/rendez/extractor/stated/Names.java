package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import rendez.extractor.timing.Spelling;

/** Things by their full names, which may be given in any case and by any unambiguous suffix. */
final class Names<T> {
  private final Map<String, Set<T>> things = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final char separator;

  Names() {
    this('.');
  }

  /** {@code separator} stands between the parts of a name. */
  Names(char separator) {
    this.separator = separator;
  }

  void add(String name, T thing) {
    things.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(thing);
  }

  /** What the name picks out. {@code wanted} says what that should be, for the message. */
  List<T> find(String name, String wanted) throws Mismatch {
    Set<T> exact = things.get(name);
    if (exact != null) {
      return List.copyOf(exact);
    }
    List<String> matches = things.keySet().stream().filter(full -> shortens(name, full)).toList();
    if (matches.isEmpty()) {
      throw nearest(name, wanted);
    } else if (matches.stream().map(things::get).distinct().count() > 1) {
      throw Mismatch.several(matches);
    }
    return List.copyOf(requireNonNull(things.get(matches.get(0))));
  }

  /** Whether {@code name} is the last parts of {@code full}, or all of it. */
  boolean shortens(String name, String full) {
    int start = full.length() - name.length();
    return full.regionMatches(true, start, name, 0, name.length())
        && (start == 0 || full.charAt(start - 1) == separator);
  }

  /** Names the thing whose last parts are most like {@code name}. */
  private Mismatch nearest(String name, String wanted) {
    long parts = name.chars().filter(letter -> letter == separator).count() + 1;
    Map<String, String> bySuffix = new LinkedHashMap<>();
    for (String full : things.keySet()) {
      int start = full.length();
      for (int i = 0; i < parts && start >= 0; i++) {
        start = full.lastIndexOf(separator, start - 1);
      }
      bySuffix.putIfAbsent(full.substring(start + 1), full);
    }
    Optional<String> closest = Spelling.closest(name, bySuffix.keySet());
    return Mismatch.none(wanted, closest.map(bySuffix::get))
        .at(closest.map(suffix -> Spelling.distance(name, suffix)).orElse(Integer.MAX_VALUE));
  }
}
