package rendez.cli.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.ada.parse.AdaWords;

/** Takes phrases out of a version's text, and puts others in. */
final class Splices {
  private record Splice(int start, int end, String text, int order) {}

  private final Map<String, List<Splice>> byFile = new HashMap<>();

  void swap(List<SourceEdit.Part> out, List<SourceEdit.Part> in) {
    for (SourceEdit.Part part : out) {
      Phrase phrase = part.phrase();
      // A sequence of statements may not be empty, and a select alternative starts with its own.
      boolean replaced = in.stream().anyMatch(other -> phrase.equals(other.beside()));
      boolean filler = phrase.isStatement() && phrase.standsAlone() && !replaced;
      add(phrase, new Splice(phrase.start(), phrase.end(), filler ? " null;\n" : "\n", 0));
    }
    for (SourceEdit.Part part : in) {
      Phrase beside = part.beside();
      if (beside != null) {
        int at = part.after() ? beside.end() : beside.start();
        add(beside, new Splice(at, at, " " + part.phrase().text() + " ", part.phrase().start()));
      }
    }
  }

  private void add(Phrase place, Splice splice) {
    byFile.computeIfAbsent(place.span().file(), unused -> new ArrayList<>()).add(splice);
  }

  Version apply(Version version) {
    return version.withTexts(
        file -> {
          List<Splice> splices = byFile.get(file.name());
          return splices == null
              ? file.text()
              : apply(new AdaWords(file, version.inputs().defines()).text(), splices);
        });
  }

  private static String apply(String text, List<Splice> splices) {
    splices.sort(
        Comparator.comparingInt(Splice::start)
            .thenComparingInt(Splice::end)
            .thenComparingInt(Splice::order));
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Splice splice : splices) {
      result.append(text, done, Math.max(done, splice.start())).append(splice.text());
      done = Math.max(done, splice.end());
    }
    return result.append(text, done, text.length()).toString();
  }
}
