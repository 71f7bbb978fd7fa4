package rendez.extractor.timing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** The landmarks of a source tree, by which configurations and profiles name its parts. */
public final class Outline {
  private final List<Landmark> landmarks;
  private final Function<Span, String> words;
  private final Map<Span, Landmark> bySpan = new HashMap<>();

  /** {@code words} gives the text of any span, in the form of {@link Landmark#text}. */
  public Outline(List<Landmark> landmarks, Function<Span, String> words) {
    this.landmarks = List.copyOf(landmarks);
    this.words = words;
    landmarks.forEach(landmark -> bySpan.putIfAbsent(landmark.span(), landmark));
  }

  /** File by file, in text order, each before those inside it. */
  public List<Landmark> landmarks() {
    return landmarks;
  }

  /** The first landmark with exactly this {@link Landmark#span}. */
  public @Nullable Landmark at(Span span) {
    return bySpan.get(span);
  }

  /** The words in a span; nothing if its file is not in the tree. */
  public String words(Span span) {
    return words.apply(span);
  }
}
