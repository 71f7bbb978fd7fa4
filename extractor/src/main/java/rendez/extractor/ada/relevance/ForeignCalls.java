package rendez.extractor.ada.relevance;

import java.util.List;
import java.util.regex.Pattern;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** What is assumed of subprograms outside the source tree. Only their names are known. */
public final class ForeignCalls {
  private static final Pattern READS_ONLY =
      Pattern.compile(
          "(put|write|output|set|reset|raise|assert|print|log|trace|send|new_line)(_.*)?");
  private static final Pattern INPUT_OUTPUT =
      Pattern.compile("(put|get|write|read|send|receive|flush|new_line|open|create|close)(_.*)?");

  private ForeignCalls() {}

  /** The variables that a call may set: all that it is given, unless its name says otherwise. */
  public static List<Term> written(Term.Foreign call) {
    return call.type() != Type.NONE || READS_ONLY.matcher(call.key()).matches()
        ? List.of()
        : call.parts().stream().filter(Shapes::isVariable).toList();
  }

  public static boolean isInputOutput(Term.Foreign call) {
    return INPUT_OUTPUT.matcher(call.key()).matches();
  }
}
