package rendez.extractor.timing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ExtractionProblem;
import rendez.extractor.source.Comment;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * The annotations of a source tree. Each belongs to the first construct that claims it, so that of
 * several on one line the caller can let the innermost win.
 */
public final class Annotations {
  private final Map<String, NavigableMap<Integer, List<Placed>>> byFile = new LinkedHashMap<>();

  private static final class Placed {
    final Annotation annotation;
    final Comment comment;
    @Nullable Span owner;

    Placed(Annotation annotation, Comment comment) {
      this.annotation = annotation;
      this.comment = comment;
    }
  }

  public Annotations(List<Comment> comments, Consumer<Diagnostic> problems) {
    for (Comment comment : comments) {
      try {
        for (Annotation annotation : AnnotationParser.parse(comment.text())) {
          byFile
              .computeIfAbsent(comment.span().file(), unused -> new TreeMap<>())
              .computeIfAbsent(comment.targetLine(), unused -> new ArrayList<>())
              .add(new Placed(annotation, comment));
        }
      } catch (AnnotationParser.Malformed e) {
        problems.accept(
            ExtractionProblem.BAD_ANNOTATION.at(
                comment.span(), "This annotation is ignored: " + e.getMessage() + "."));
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

  /** Whether any annotation stands on a line of {@code construct}. */
  public boolean mayApplyTo(Span construct) {
    NavigableMap<Integer, List<Placed>> lines = byFile.get(construct.file());
    Integer next = lines == null ? null : lines.ceilingKey(construct.line());
    return next != null && next <= construct.endLine();
  }

  private <T extends Annotation> @Nullable T claim(Class<T> kind, Span construct, int lastLine) {
    if (!mayApplyTo(construct)) {
      return null;
    }
    NavigableMap<Integer, List<Placed>> lines = requireNonNull(byFile.get(construct.file()));
    for (List<Placed> line : lines.subMap(construct.line(), true, lastLine, true).values()) {
      for (Placed placed : line) {
        if (kind.isInstance(placed.annotation)
            && (placed.owner == null || placed.owner.equals(construct))) {
          placed.owner = construct;
          return kind.cast(placed.annotation);
        }
      }
    }
    return null;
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
      return "declaration of an entry, a protected operation or a library's subprogram";
    }
    return annotation instanceof Annotation.Instances
        ? "array or allocator of tasks or protected objects"
        : "entry or protected call";
  }
}
