package rendez.extractor.profile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.profile.Match.Quality;
import rendez.extractor.profile.Profile.Site;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Pairs one list of a profile with today's source, by ever looser rules. */
final class Matching<R extends Reading<R>> {
  private final List<Site<R>> recorded;
  private final Set<Site<R>> spare;
  private final Set<Wanted> open;
  private final List<Match<R>> matches = new ArrayList<>();

  Matching(List<Wanted> wanted, List<Site<R>> recorded) {
    this.recorded = recorded;
    spare = new LinkedHashSet<>(recorded);
    open = new LinkedHashSet<>(wanted);
    pair(at -> List.of(at.unit(), at.accept(), at.text(), "" + at.occurrence()), Quality.EXACT);
    pair(at -> List.of(at.unit(), at.text()), Quality.MOVED);
    pair(at -> List.of(at.text()), Quality.MOVED);
  }

  List<Match<R>> matches() {
    return matches;
  }

  /** The sites that ran, and are no longer in the source. */
  List<Site<R>> gone() {
    return spare.stream().filter(site -> !site.samples().isEmpty()).toList();
  }

  /**
   * Looks for the spare sites in code that would not be instrumented now, as after statements have
   * been made a subprogram of their own.
   *
   * @param place where a landmark takes the figures; null if it is of the wrong kind
   */
  void findElsewhere(Outline outline, Function<Landmark, @Nullable Span> place) {
    Set<Span> taken = matches.stream().map(Match::span).collect(Collectors.toSet());
    for (Site<R> site : gone()) {
      String text = site.at().text();
      List<Span> found =
          outline.landmarks().stream()
              .filter(mark -> text.regionMatches(true, 0, mark.text(), 0, mark.text().length()))
              .filter(
                  mark ->
                      text.equalsIgnoreCase(
                          site.at().whole() ? outline.words(mark.extent()) : mark.text()))
              .flatMap(mark -> Stream.ofNullable(place.apply(mark)))
              .filter(span -> !taken.contains(span))
              .distinct()
              .toList();
      if (found.size() == 1) {
        spare.remove(site);
        matches.add(new Match<>(found.get(0), site, Quality.MOVED));
      }
    }
  }

  /** Gives each open construct the figures of the site most like it, which may serve several. */
  void findEdited() {
    for (Wanted wanted : List.copyOf(open)) {
      Signature now = wanted.signature();
      Comparator<Site<R>> better =
          Comparator.<Site<R>, Boolean>comparing(site -> site.at().digest().equals(now.digest()))
              .thenComparing(spare::contains)
              .thenComparing(site -> site.at().unit().equalsIgnoreCase(now.unit()))
              .thenComparingDouble(site -> Resemblance.of(now, site.at()));
      recorded.stream()
          .filter(site -> !site.samples().isEmpty() && (now.whole() || spare.contains(site)))
          .filter(site -> Resemblance.of(now, site.at()) > 0)
          .max(better)
          // Other arguments may mean other work, unless the old statement has made way for this.
          .ifPresent(
              site -> take(wanted, site, spare.contains(site) ? Quality.MOVED : Quality.STALE));
    }
  }

  private void pair(Function<Signature, List<String>> parts, Quality quality) {
    Function<Signature, String> key =
        parts.andThen(each -> String.join("\n", each).toLowerCase(Locale.ROOT));
    Map<String, Deque<Site<R>>> byKey = new HashMap<>();
    spare.forEach(
        site ->
            byKey.computeIfAbsent(key.apply(site.at()), unused -> new ArrayDeque<>()).add(site));
    for (Wanted wanted : List.copyOf(open)) {
      Deque<Site<R>> same = byKey.get(key.apply(wanted.signature()));
      if (same != null && !same.isEmpty()) {
        take(wanted, same.remove(), quality);
      }
    }
  }

  private void take(Wanted wanted, Site<R> site, Quality quality) {
    open.remove(wanted);
    spare.remove(site);
    boolean same = wanted.signature().digest().equals(site.at().digest());
    matches.add(new Match<>(wanted.span(), site, same ? quality : Quality.STALE));
  }
}
