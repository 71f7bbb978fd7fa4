package rendez.cli.diff;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.cli.diff.LineEdit.Hunk;
import rendez.cli.diff.LineEdit.Stretch;

/**
 * Finds the edits between two occam trees. Layout is syntax there, so an edit is made of whole
 * lines; blank lines, spacing and ordinary comments play no part.
 */
final class LineEdits {
  private LineEdits() {}

  static List<LineEdit> between(Version base, Version head) {
    Map<String, String> before = new TreeMap<>(base.notIn(head).texts());
    Map<String, String> after = new TreeMap<>(head.notIn(base).texts());
    Pairing<String> files = new Pairing<>(before.keySet(), after.keySet());
    files.by(name -> name);
    files.byLikeness(
        (was, now) ->
            Pairing.likeness(
                requireNonNull(before.get(was)).lines().toList(),
                requireNonNull(after.get(now)).lines().toList()));
    List<Hunk> hunks = new ArrayList<>();
    files
        .pairs()
        .forEach(
            (now, was) ->
                hunks.addAll(
                    compare(
                        new Stretch(was, 1, CodeLine.of(was, requireNonNull(before.get(was)))),
                        new Stretch(now, 1, CodeLine.of(now, requireNonNull(after.get(now)))))));
    return withMoves(hunks);
  }

  private static List<Hunk> compare(Stretch old, Stretch now) {
    List<Hunk> hunks = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(keys(old), keys(now)).getDeltas()) {
      int from = delta.getSource().getPosition();
      int to = delta.getTarget().getPosition();
      Stretch went = part(old, from, delta.getSource().size());
      Stretch came = part(now, to, delta.getTarget().size());
      if (shape(went).equals(shape(came))) {
        for (int i = 0; i < went.lines().size(); i++) {
          hunks.add(new Hunk(part(old, from + i, 1), part(now, to + i, 1)));
        }
      } else {
        hunks.add(new Hunk(went, came));
      }
    }
    return hunks;
  }

  /** Lines that went from one place and came to another are one edit. */
  private static List<LineEdit> withMoves(List<Hunk> hunks) {
    Pairing<Hunk> moves =
        new Pairing<>(
            hunks.stream().filter(hunk -> hunk.now().lines().isEmpty()).toList(),
            hunks.stream().filter(hunk -> hunk.old().lines().isEmpty()).toList());
    moves.by(hunk -> hunk.old().meanings(), hunk -> hunk.now().meanings());
    Map<Hunk, Hunk> origins = moves.pairs();
    return hunks.stream()
        .filter(hunk -> !origins.containsValue(hunk))
        .map(
            hunk ->
                new LineEdit(
                    Stream.concat(Stream.ofNullable(origins.get(hunk)), Stream.of(hunk)).toList()))
        .toList();
  }

  private static Stretch part(Stretch whole, int from, int size) {
    List<CodeLine> lines = whole.lines();
    int at = from < lines.size() ? lines.get(from).number() : whole.end();
    return new Stretch(whole.file(), at, lines.subList(from, from + size));
  }

  private static List<String> keys(Stretch file) {
    return file.lines().stream().map(line -> line.indent() + " " + line.meaning()).toList();
  }

  private static List<Integer> shape(Stretch stretch) {
    return stretch.lines().stream().map(CodeLine::indent).toList();
  }
}
