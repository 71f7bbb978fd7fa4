package rendez.extractor.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.Comment;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;
import rendez.solver.model.Time;

/**
 * The annotations of a source tree. Each belongs to the first construct that claims it, so that of
 * several on one line the caller can let the innermost win.
 */
public final class Annotations {
  private final Map<String, NavigableMap<Integer, List<Placed>>> byFile = new LinkedHashMap<>();
  private final Pins pins;
  private final List<Suppression> suppressions = new ArrayList<>();

  private static final class Placed {
    final Annotation annotation;
    final Comment comment;
    @Nullable Span owner;

    Placed(Annotation annotation, Comment comment) {
      this.annotation = annotation;
      this.comment = comment;
    }

    Annotation claim(Span construct) {
      owner = construct;
      return annotation;
    }
  }

  /** {@code pins} go before the comments. */
  public Annotations(List<Comment> comments, Pins pins, Consumer<Diagnostic> problems) {
    this.pins = pins;
    for (Comment comment : comments) {
      if (!comment.mark().isEmpty()) {
        problems.accept(
            ExtractionProblem.BAD_ANNOTATION.at(
                comment.span(),
                "This comment is ignored: it starts with '"
                    + comment.mark()
                    + "'. Did you mean 'rendez:'?"));
        continue;
      }
      try {
        String text = Suppression.without(comment.text());
        for (Annotation annotation :
            text == null ? List.<Annotation>of() : AnnotationParser.parse(text)) {
          byFile
              .computeIfAbsent(comment.span().file(), unused -> new TreeMap<>())
              .computeIfAbsent(comment.targetLine(), unused -> new ArrayList<>())
              .add(new Placed(annotation, comment));
        }
        suppressions.addAll(Suppression.in(comment));
      } catch (MalformedValue e) {
        problems.accept(
            ExtractionProblem.BAD_ANNOTATION.at(
                comment.span(), "This annotation is ignored: " + e.getMessage()));
      }
    }
  }

  /** The annotation of a kind on any line of {@code construct}, unless another has claimed it. */
  public <T extends Annotation> @Nullable T claim(Class<T> kind, Span construct) {
    return claim(kind, construct, construct.endLine());
  }

  /** As {@link #claim(Class, Span)}, for a construct with others inside it: its first line only. */
  public <T extends Annotation> @Nullable T claimFirstLine(Class<T> kind, Span construct) {
    return claim(kind, construct, construct.line());
  }

  /** The time that is stated for a body only as one task or protected object runs it. */
  public Annotation.@Nullable Duration timeIn(String object, Span construct) {
    return pins.claim(Annotation.Duration.class, construct).stream()
        .filter(pin -> object.equals(pin.object()))
        .map(pin -> (Annotation.Duration) pin.value())
        .findFirst()
        .orElse(null);
  }

  /** The outside loads on a declaration: at most one for each object, and one for any object. */
  public List<Pin> loads(Span declaration) {
    Map<String, Pin> byObject = new TreeMap<>();
    pins.claim(Annotation.Load.class, declaration)
        .forEach(pin -> byObject.putIfAbsent(Objects.requireNonNullElse(pin.object(), ""), pin));
    Annotation.Load general = claim(Annotation.Load.class, declaration);
    return byObject.isEmpty() && general != null
        ? List.of(new Pin(declaration, general, null))
        : List.copyOf(byObject.values());
  }

  /** What the run-time system takes for a service, if that is stated. */
  public @Nullable Time overhead(Annotation.Service service) {
    return pins.overhead(service);
  }

  /** The budgets of a call: those on the declaration that it calls, and then its own. */
  public List<Annotation.Budget> budgets(Span call, Span callee) {
    List<Annotation.Budget> budgets =
        new ArrayList<>(claimAll(Annotation.Budget.class, callee, callee.endLine()));
    budgets.addAll(claimAll(Annotation.Budget.class, call, call.endLine()));
    return budgets;
  }

  /** Whether any annotation stands on a line of {@code construct}. */
  public boolean mayApplyTo(Span construct) {
    NavigableMap<Integer, List<Placed>> lines = byFile.get(construct.file());
    Integer next = lines == null ? null : lines.ceilingKey(construct.line());
    return (next != null && next <= construct.endLine()) || pins.mayApplyTo(construct);
  }

  private <T extends Annotation> @Nullable T claim(Class<T> kind, Span construct, int lastLine) {
    if (!mayApplyTo(construct)) {
      return null;
    }
    // The comment is claimed even if a pin replaces it, so that no other construct takes it.
    Optional<Annotation> comment =
        open(kind, construct, lastLine).findFirst().map(placed -> placed.claim(construct));
    Optional<Annotation> measured =
        pins.measured().claim(kind, construct).stream().findFirst().map(Pin::value);
    return pins.claim(kind, construct).stream()
        .filter(pin -> pin.object() == null)
        .map(Pin::value)
        .findFirst()
        .or(() -> comment)
        .or(() -> measured)
        .map(kind::cast)
        .orElse(null);
  }

  private <T extends Annotation> List<T> claimAll(Class<T> kind, Span construct, int lastLine) {
    return open(kind, construct, lastLine)
        .map(placed -> kind.cast(placed.claim(construct)))
        .toList();
  }

  /** The annotations of a kind that the construct could claim. */
  private Stream<Placed> open(Class<?> kind, Span construct, int lastLine) {
    return byFile
        .getOrDefault(construct.file(), Collections.emptyNavigableMap())
        .subMap(construct.line(), true, lastLine, true)
        .values()
        .stream()
        .flatMap(List::stream)
        .filter(
            placed ->
                kind.isInstance(placed.annotation)
                    && (placed.owner == null || placed.owner.equals(construct)));
  }

  public List<Suppression> suppressions() {
    return List.copyOf(suppressions);
  }

  /** A warning for each annotation that nothing has claimed. */
  public List<Diagnostic> unused() {
    return byFile.values().stream()
        .flatMap(lines -> lines.values().stream())
        .flatMap(List::stream)
        .filter(placed -> placed.owner == null)
        .map(
            placed ->
                ExtractionProblem.UNUSED_ANNOTATION.at(
                    placed.comment.span(),
                    "'"
                        + placed.comment.text()
                        + "' has no effect: the program does not reach line "
                        + placed.comment.targetLine()
                        + ", or that line has no "
                        + subject(placed.annotation)
                        + "."))
        .toList();
  }

  private static String subject(Annotation annotation) {
    if (annotation instanceof Annotation.Duration) {
      return "statement or subprogram without a time already";
    } else if (annotation instanceof Annotation.Probability) {
      return "condition";
    } else if (annotation instanceof Annotation.Count) {
      return "loop";
    } else if (annotation instanceof Annotation.Rate) {
      return "declaration of an entry, a protected operation or a subprogram";
    }
    return annotation instanceof Annotation.Instances
        ? "array or allocator of tasks or protected objects"
        : "entry or protected call";
  }
}
