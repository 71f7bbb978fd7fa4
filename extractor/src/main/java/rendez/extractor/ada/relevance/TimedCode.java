package rendez.extractor.ada.relevance;

import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;

/** Finds the {@code time} annotation of an action or subprogram, the same way for every stage. */
public final class TimedCode {
  private TimedCode() {}

  public static Annotation.@Nullable Duration of(Action action, Annotations annotations) {
    if (action instanceof Action.Labelled
        || action instanceof Action.Elaborate
        || action instanceof Action.Activate
        || action instanceof Action.Rename
        || action instanceof Action.Jump) {
      return null;
    }
    if (action instanceof Action.Accept accept) {
      Annotation.Duration own =
          annotations.claimFirstLine(Annotation.Duration.class, accept.span());
      return own != null
          ? own
          : annotations.claim(Annotation.Duration.class, accept.entry().span());
    }
    if (!annotations.mayApplyTo(action.span())) {
      return null;
    }
    return action.children().isEmpty()
        ? annotations.claim(Annotation.Duration.class, action.span())
        : annotations.claimFirstLine(Annotation.Duration.class, action.span());
  }

  /** The time of an accept statement of one task. */
  public static Annotation.@Nullable Duration of(
      Action.Accept accept, String task, Annotations annotations) {
    Annotation.Duration general = of(accept, annotations);
    Annotation.Duration own = annotations.timeIn(task, accept.entry().span());
    return own != null ? own : general;
  }

  /** The time of an operation of one protected object. */
  public static Annotation.@Nullable Duration of(
      Subprogram operation, String object, Annotations annotations) {
    Annotation.Duration general = of(operation, annotations);
    Annotation.Duration own = annotations.timeIn(object, operation.span());
    return own != null ? own : general;
  }

  /** The time on the first line of a subprogram's body or declaration. */
  public static Annotation.@Nullable Duration of(Subprogram subprogram, Annotations annotations) {
    Code code = subprogram.code();
    if (code == null) {
      return annotations.claim(Annotation.Duration.class, subprogram.span());
    }
    if (code.soleValue() != null && code.span().equals(code.statements().get(0).span())) {
      // An expression function's one statement covers the same text, and has the time.
      return code.span().equals(subprogram.span())
          ? null
          : annotations.claim(Annotation.Duration.class, subprogram.span());
    }
    Annotation.Duration own = annotations.claimFirstLine(Annotation.Duration.class, code.span());
    return own != null || code.span().equals(subprogram.span())
        ? own
        : annotations.claim(Annotation.Duration.class, subprogram.span());
  }
}
