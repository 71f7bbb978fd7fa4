package rendez.cli.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.Extractor;
import rendez.extractor.ada.parse.AdaWords;
import rendez.extractor.ada.parse.AdaWords.Word;
import rendez.extractor.source.SourceFile;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** Cuts a file into phrases. */
final class Phrases {
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*(--.*)?\\n");
  private static final Set<String> UNITS =
      Set.of("procedure", "function", "package", "task", "protected", "entry", "overriding");
  private static final Set<String> NO_BODY = Set.of("new", "abstract", "null", "separate", "(");

  private final String text;
  private final List<Word> words;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final @Nullable Landmark[] owners;
  private final @Nullable Landmark[] bodies;
  private final BitSet starts = new BitSet();

  private Phrases(SourceFile file, Version version) {
    AdaWords lexed = new AdaWords(file, version.inputs().defines());
    text = lexed.text();
    words = lexed.all();
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      lineStarts.add(i + 1);
    }
    owners = new Landmark[words.size()];
    bodies = new Landmark[words.size()];
    Outline outline = Extractor.outline(version.with(List.of(file)).tree(), version.inputs());
    for (Landmark landmark : outline.landmarks()) {
      Span extent = landmark.extent();
      int from = lexed.indexAt(extent.line(), extent.column());
      int to = lexed.indexAt(extent.endLine(), extent.endColumn() + 1);
      if (from < to && isConstruct(landmark, words.get(from))) {
        starts.set(from);
        Arrays.fill(owners, from, to, landmark);
        if (isBody(landmark)) {
          Arrays.fill(bodies, from, to, landmark);
        }
      }
    }
  }

  /** The phrases of every file, in order. */
  static List<Phrase> of(Version version) {
    return version.tree().files().stream()
        .flatMap(file -> new Phrases(file, version).cut().stream())
        .toList();
  }

  static boolean isBody(Landmark landmark) {
    return switch (landmark.kind()) {
      case SUBPROGRAM, TASK_BODY, ENTRY_BODY -> true;
      default -> false;
    };
  }

  /** An arm or guard is part of the statement around it. */
  private static boolean isConstruct(Landmark landmark, Word first) {
    return switch (landmark.kind()) {
      case CASE_ARM, GUARD, BARRIER -> false;
      case CONDITION -> first.is("exit");
      default -> true;
    };
  }

  private List<Phrase> cut() {
    List<Phrase> phrases = new ArrayList<>();
    String library = libraryUnit();
    int first = 0;
    int depth = 0;
    for (int i = 0; i < words.size(); i++) {
      depth += word(i).equals("(") ? 1 : word(i).equals(")") && depth > 0 ? -1 : 0;
      if (i == words.size() - 1 || (depth == 0 && (starts.get(i + 1) || ends(first, i)))) {
        int start = phrases.isEmpty() ? 0 : phrases.get(phrases.size() - 1).end();
        phrases.add(phrase(first, i, start, library));
        first = i + 1;
      }
    }
    return phrases;
  }

  private boolean ends(int first, int i) {
    return switch (word(i)) {
      case ";", "begin", "declare", "do" -> true;
      case "loop", "select", "record" -> !word(i + 1).equals(";");
      case "then", "else" -> !word(i - 1).equals("and") && !word(i - 1).equals("or");
      case "is" -> UNITS.contains(word(first)) && !NO_BODY.contains(word(i + 1));
      case "=>" -> word(i + 1).equals("null");
      default -> false;
    };
  }

  private Phrase phrase(int first, int last, int start, String library) {
    Span from = words.get(first).span();
    Span to = words.get(last).span();
    int end = offset(to) + words.get(last).text().length();
    Matcher rest = REST_OF_LINE.matcher(text).region(end, text.length());
    end = rest.lookingAt() ? rest.end() : end;
    String own = text.substring(start, end);
    Landmark owner = owners[first];
    Landmark body = bodies[first];
    boolean inAccept = owner != null && owner.kind() == Landmark.Kind.ACCEPT;
    return new Phrase(
        new Span(from.file(), from.line(), from.column(), to.endLine(), to.endColumn()),
        start,
        end,
        own,
        IntStream.rangeClosed(first, last).mapToObj(this::word).toList(),
        AdaWords.join(words.subList(first, last + 1)),
        CodeLine.NOTE
            .matcher(own)
            .results()
            .map(note -> note.group(1).strip().replaceAll("\\s+", " "))
            .collect(Collectors.joining("; ")),
        body == null ? library : body.unit().toLowerCase(Locale.ROOT),
        owner == null || (inAccept && word(first).equals("null")) ? "" : owner.accept(),
        owner);
  }

  /** The heading of the file's first unit, such as {@code package body store}. */
  private String libraryUnit() {
    return IntStream.range(0, words.size())
        .mapToObj(this::word)
        .dropWhile(word -> !UNITS.contains(word))
        .takeWhile(word -> !Set.of("is", "(", ";", "with").contains(word))
        .collect(Collectors.joining(" "));
  }

  private int offset(Span span) {
    return text.offsetByCodePoints(lineStarts.get(span.line() - 1), span.column() - 1);
  }

  private String word(int i) {
    if (i < 0 || i >= words.size()) {
      return "";
    }
    String word = words.get(i).text();
    return word.startsWith("'") || word.startsWith("\"") ? word : word.toLowerCase(Locale.ROOT);
  }
}
