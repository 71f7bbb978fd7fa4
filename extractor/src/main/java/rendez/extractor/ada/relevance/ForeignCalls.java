package rendez.extractor.ada.relevance;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.solver.model.Span;

/** What is assumed of subprograms outside the source tree. Only their names are known. */
public final class ForeignCalls {
  private static final Pattern READS_ONLY =
      Pattern.compile(
          "(put|write|output|set|reset|raise|assert|print|log|trace|send|new_line)(_.*)?");
  private static final Pattern INPUT_OUTPUT =
      Pattern.compile("(put|get|write|read|send|receive|flush|new_line|open|create|close)(_.*)?");

  private static final Pattern TERMINAL = Pattern.compile("get_line|get_immediate|get|skip_line");
  private static final Pattern NETWORK =
      Pattern.compile(
          "(receive|accept)_socket|receive_vector|check_selector|(c_|sys_)?(recv|recvfrom|accept|poll|select|epoll_wait)");

  /** The shifts of Interfaces, and conversions to its types and those of Interfaces.C. */
  private static final Pattern INTRINSIC =
      Pattern.compile(
          "(shift|rotate)_(left|right)(_arithmetic)?|(unsigned|integer|ieee_float)_\\d+"
              + "|int|short|long|unsigned(_char|_short|_long)?|size_t|c_float|double");

  private ForeignCalls() {}

  /** Whether a call waits for a user or a peer. Reading a named file does not. */
  public static boolean awaitsInput(Term term) {
    if (term instanceof Term.Call call) {
      return !call.callee().isDefined()
          && call.target() == null
          && call.callee().controlling() == null
          && !call.callee().isEntry()
          && NETWORK.matcher(call.callee().simpleName().toLowerCase(Locale.ROOT)).matches();
    }
    if (!(term instanceof Term.Foreign call) || call.unresolved()) {
      return false;
    }
    String key = call.key();
    boolean plainGet =
        !key.equals("get")
            || (call.type() == Type.NONE
                && call.parts().size() == 1
                && call.parts().get(0).type().isElementary());
    boolean fromFile =
        call.parts().stream()
            .anyMatch(
                part -> part.type().simpleName().toLowerCase(Locale.ROOT).startsWith("file_"));
    return NETWORK.matcher(key).matches()
        || (TERMINAL.matcher(key).matches() && plainGet && !fromFile);
  }

  /** Whether {@code term} holds such a call. */
  public static boolean holdsInput(Term term) {
    return awaitsInput(term) || term.parts().stream().anyMatch(ForeignCalls::holdsInput);
  }

  /** The call that code outside the tree makes through an access value that it was given. */
  public static Term.Call callback(Term.AccessToSubprogram access) {
    Term.Call call = access.call();
    return Calls.forward(
        withUnknownArguments(call.span(), access.profile(), null), access.profile(), call);
  }

  static Term.Call withUnknownArguments(Span span, Subprogram callee, @Nullable Term target) {
    List<Term> arguments =
        callee.parameters().stream()
            .<Term>map(formal -> new Term.Unknown(formal.type(), List.of()))
            .toList();
    return new Term.Call(
        span, callee, target, callee.family() == null ? null : Terms.UNKNOWN, arguments, false);
  }

  /** The variables that a call may set: all that it is given, unless its name says otherwise. */
  public static List<Term> written(Term.Foreign call) {
    return call.type() != Type.NONE || READS_ONLY.matcher(call.key()).matches()
        ? List.of()
        : call.parts().stream().filter(Shapes::isVariable).toList();
  }

  /** Whether it only looks like a call, and compiles to an instruction. */
  public static boolean isIntrinsic(Term.Foreign call) {
    return INTRINSIC.matcher(call.key()).matches();
  }

  public static boolean isInputOutput(Term.Foreign call) {
    return INPUT_OUTPUT.matcher(call.key()).matches();
  }
}
