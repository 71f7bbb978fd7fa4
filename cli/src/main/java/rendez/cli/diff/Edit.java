package rendez.cli.diff;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Span;

/** A part of a change that can be tried without the rest. */
sealed interface Edit permits SourceEdit, LineEdit, StatedEdit {
  /** Where it shows in the new version. */
  Span span();

  /** A phrase that says what it does. */
  String what();

  /** Whether it only takes something away, so that its span shows what now stands there. */
  boolean isRemoval();

  /** The new version without these edits. */
  static Version undo(Version head, List<Edit> edits) {
    return swap(head, edits, true);
  }

  /** The base with these edits alone. */
  static Version redo(Version base, List<Edit> edits) {
    return swap(base, edits, false);
  }

  private static Version swap(Version version, List<Edit> edits, boolean undo) {
    Version result = version;
    Splices splices = new Splices();
    List<LineEdit> lines = new ArrayList<>();
    for (Edit edit : edits) {
      if (edit instanceof LineEdit line) {
        lines.add(line);
      } else if (edit instanceof SourceEdit source) {
        splices.swap(
            undo ? source.added() : source.removed(), undo ? source.removed() : source.added());
      } else {
        result = ((StatedEdit) edit).swap(result, undo);
      }
    }
    return LineEdit.swap(splices.apply(result), lines, undo);
  }
}
