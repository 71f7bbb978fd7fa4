package rendez.extractor.source;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * Some code cannot be resolved or lowered. What the passes have built may be half done, so the
 * extraction starts again without the file.
 */
public final class FileFault extends RuntimeException {
  /** Set this in the environment to see where an internal error arose. */
  public static final String DEBUG_VARIABLE = "RENDEZ_DEBUG";

  private static final long serialVersionUID = 1;

  /** For each file whose code was under way, the innermost place; the innermost file is first. */
  private final transient Map<String, Span> places = new LinkedHashMap<>();

  private FileFault(@Nullable String limit, @Nullable Throwable cause) {
    super(cause == null ? limit : cause.toString(), cause, false, false);
  }

  /** The code at this place is past a limit, as the sentences say. */
  public static FileFault pastLimit(Span place, String message) {
    return new FileFault(message, null).within(place);
  }

  /** What to throw when work on the code at this place has failed. */
  public static RuntimeException at(Span place, Throwable failure) {
    if (failure instanceof TooManyInstances whole) {
      return whole;
    }
    return (failure instanceof FileFault inner ? inner : new FileFault(null, failure))
        .within(place);
  }

  /** The error for the innermost of the files that can be left out. */
  public Optional<Diagnostic> blame(Set<String> files) {
    Throwable cause = getCause();
    return places.values().stream()
        .filter(place -> files.contains(place.file()))
        .findFirst()
        .map(
            place ->
                cause != null
                    ? internal(place, cause)
                    : SourceDiagnostic.INPUT_LIMIT.at(
                        place, getMessage() + ". " + place.file() + " is left out."));
  }

  static Diagnostic internal(Span place, Throwable cause) {
    if (System.getenv(DEBUG_VARIABLE) != null) {
      cause.printStackTrace();
    }
    // The virtual machine's own messages come and go as it compiles, so only the kind is given.
    return SourceDiagnostic.INTERNAL_ERROR.at(
        place,
        cause instanceof StackOverflowError
            ? "This code is nested too deeply to follow, so " + place.file() + " is left out."
            : "An internal error of rendez (%s) arose here, so %s is left out."
                .formatted(cause.getClass().getSimpleName(), place.file()));
  }

  private FileFault within(Span place) {
    places.putIfAbsent(place.file(), place.line() > 0 ? place : Span.at(place.file(), 1, 1));
    return this;
  }
}
