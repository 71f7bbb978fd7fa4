package rendez.cli.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.cli.diff.SourceEdit.Part;

/**
 * Finds the edits between two source trees. Each body is compared with the one of the same name, so
 * moving it, or renaming its file, is no edit.
 */
final class SourceEdits {
  private final List<Part> removed = new ArrayList<>();
  private final List<Part> added = new ArrayList<>();

  /** The old phrase of each one that was changed where it stands. */
  private final Map<Part, Part> reworded = new LinkedHashMap<>();

  private SourceEdits() {}

  static List<SourceEdit> between(Version base, Version head) {
    Map<String, List<Phrase>> before = byUnit(base.notIn(head));
    Map<String, List<Phrase>> after = byUnit(head.notIn(base));
    Set<String> units = new LinkedHashSet<>(after.keySet());
    units.addAll(before.keySet());
    SourceEdits edits = new SourceEdits();
    for (String unit : units) {
      edits.compare(before.getOrDefault(unit, List.of()), after.getOrDefault(unit, List.of()));
    }
    return edits.grouped();
  }

  private static Map<String, List<Phrase>> byUnit(Version version) {
    return Phrases.of(version).stream()
        .collect(Collectors.groupingBy(Phrase::unit, LinkedHashMap::new, Collectors.toList()));
  }

  private void compare(List<Phrase> old, List<Phrase> now) {
    if (old.isEmpty() || now.isEmpty()) {
      old.stream().filter(p -> !p.framesBody()).forEach(p -> removed.add(new Part(p, null, false)));
      now.stream().filter(p -> !p.framesBody()).forEach(p -> added.add(new Part(p, null, false)));
      return;
    }
    List<AbstractDelta<String>> deltas = DiffUtils.diff(keys(old), keys(now)).getDeltas();
    List<Phrase> went = new ArrayList<>();
    List<Phrase> came = new ArrayList<>();
    for (AbstractDelta<String> delta : deltas) {
      went.addAll(stretch(old, delta.getSource().getPosition(), delta.getSource().size()));
      came.addAll(stretch(now, delta.getTarget().getPosition(), delta.getTarget().size()));
    }
    Pairing<Phrase> moves = new Pairing<>(went, came);
    moves.by(Phrase::meaning);
    moves.byLikeness(SourceEdits::crossing);
    Set<Phrase> unmovedOld = new HashSet<>(moves.removed());
    Set<Phrase> unmovedNew = new HashSet<>(moves.added());
    for (AbstractDelta<String> delta : deltas) {
      int oldAt = delta.getSource().getPosition();
      int newAt = delta.getTarget().getPosition();
      List<Phrase> out = stretch(old, oldAt, delta.getSource().size());
      List<Phrase> in = stretch(now, newAt, delta.getTarget().size());
      Pairing<Phrase> pairing =
          new Pairing<>(
              out.stream().filter(unmovedOld::contains).toList(),
              in.stream().filter(unmovedNew::contains).toList());
      pairing.byLikeness(SourceEdits::likeness);
      Map<Phrase, Phrase> pairs = pairing.pairs();
      pairs.forEach(
          (one, was) -> reworded.put(new Part(one, was, false), new Part(was, one, false)));
      place(out, new HashSet<>(pairs.values()), now, newAt, in.size(), removed);
      place(in, pairs.keySet(), old, oldAt, out.size(), added);
    }
  }

  private static List<Phrase> stretch(List<Phrase> phrases, int from, int size) {
    return phrases.subList(from, from + size);
  }

  /** A statement that crosses the end of an accept body has changed, and that end has not. */
  private static List<String> keys(List<Phrase> phrases) {
    return phrases.stream()
        .map(phrase -> phrase.meaning() + "\n" + phrase.accept().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** How alike two statements are, if one may be the other moved into or out of an accept body. */
  private static double crossing(Phrase was, Phrase now) {
    return was.unit().equals(now.unit())
            && was.first().equals(now.first())
            && was.standsAlone()
            && now.standsAlone()
            && !was.accept().equalsIgnoreCase(now.accept())
        ? Pairing.likeness(was.words(), now.words())
        : 0;
  }

  private static double likeness(Phrase was, Phrase now) {
    boolean sameStart = was.first().equals(now.first());
    if (was.isStatement() != now.isStatement()
        || (!sameStart && !(was.standsAlone() && now.standsAlone()))) {
      return 0;
    }
    return Pairing.likeness(was.words(), now.words()) + (sameStart ? 0.5 : 0);
  }

  /** Those without a partner would stand before or after the other side's changed stretch. */
  private static void place(
      List<Phrase> changed,
      Set<Phrase> paired,
      List<Phrase> other,
      int from,
      int size,
      List<Part> into) {
    boolean early = !paired.isEmpty();
    for (Phrase phrase : changed) {
      if (paired.contains(phrase)) {
        early = false;
      } else {
        int at = early ? from : from + size;
        into.add(new Part(phrase, other.get(Math.min(at, other.size() - 1)), at == other.size()));
      }
    }
  }

  /** Joins the two ends of each move, and the parts of each construct. */
  private List<SourceEdit> grouped() {
    Pairing<Part> moves = new Pairing<>(removed, added);
    moves.by(part -> List.of(part.phrase().unit(), part.phrase().meaning()));
    moves.by(part -> part.phrase().standsAlone() ? part.phrase().meaning() : null);
    moves.byLikeness((was, one) -> crossing(was.phrase(), one.phrase()));
    Map<Object, Group> groups = new LinkedHashMap<>();
    Map<Part, Part> pairs = new LinkedHashMap<>(reworded);
    moves
        .pairs()
        .forEach(
            (one, was) -> {
              // The order of declarations means nothing.
              if (one.phrase().isStatement() || !one.phrase().unit().equals(was.phrase().unit())) {
                pairs.put(one, was);
              }
            });
    pairs.forEach(
        (one, was) -> {
          boolean sameShape =
              reworded.containsKey(one) && one.phrase().last().equals(was.phrase().last());
          Group group = group(groups, one, true, sameShape);
          Group old = group(groups, was, false, sameShape);
          group.added().add(one);
          old.removed().add(was);
          if (!old.equals(group)) {
            group.added().addAll(old.added());
            group.removed().addAll(old.removed());
            groups.replaceAll((key, value) -> value.equals(old) ? group : value);
          }
        });
    moves.added().forEach(part -> group(groups, part, true, false).added().add(part));
    moves.removed().forEach(part -> group(groups, part, false, false).removed().add(part));
    return groups.values().stream()
        .distinct()
        .flatMap(group -> group.edit().stream())
        .sorted(Comparator.comparing(SourceEdit::span).thenComparing(edit -> edit.phrase().span()))
        .toList();
  }

  private static Group group(Map<Object, Group> groups, Part part, boolean isNew, boolean alone) {
    Phrase phrase = part.phrase();
    Object construct =
        alone || phrase.standsAlone() || phrase.owner() == null ? phrase : phrase.owner();
    return groups.computeIfAbsent(
        List.of(isNew, construct),
        unused -> new Group(groups.size(), new ArrayList<>(), new ArrayList<>()));
  }

  private record Group(int number, List<Part> removed, List<Part> added) {
    /** Nothing for null statements, nor for what went with its whole unit. */
    Optional<SourceEdit> edit() {
      Comparator<Part> inOrder = Comparator.comparing(part -> part.phrase().span());
      removed.sort(inOrder);
      added.sort(inOrder);
      Phrase shown = added.isEmpty() ? removed.get(0).beside() : added.get(0).phrase();
      return shown == null
              || Stream.concat(removed.stream(), added.stream()).allMatch(p -> p.phrase().isNull())
          ? Optional.empty()
          : Optional.of(new SourceEdit(removed, added, shown.span()));
    }
  }
}
