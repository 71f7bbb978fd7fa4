package rendez.extractor.ada.probe;

import java.util.Locale;

/**
 * A body that takes probes, and the text of those probes.
 *
 * @param first the number of its first probe
 * @param kind what it is a body of
 * @param inAccept whether a return here would leave only an accept statement
 */
record ProbedBody(int first, ProbeKind kind, boolean inAccept) {
  /** Declared in each such body, so that its unit needs no with clause and keeps its category. */
  static final String IMPORTS =
      "function Rendez_Step (P, S, K : Standard.Integer) return Standard.Integer;"
          + imported("Step")
          + " procedure Rendez_Mark (P, S, K : Standard.Integer);"
          + imported("Mark")
          + " procedure Rendez_Leave (B, S, K : Standard.Integer);"
          + imported("Leave")
          + " procedure Rendez_Count (P : Standard.Integer);"
          + imported("Count");

  /** A block that says whose call is being served. */
  static String serve(String entry, boolean accepts) {
    return "declare procedure Rendez_Serve (C : Standard.Ada.Task_Identification.Task_Id; A : Standard.Boolean);"
        + imported("Serve")
        + " begin Rendez_Serve ("
        + entry
        + "'Caller, Standard."
        + (accepts ? "True" : "False")
        + "); end;";
  }

  static String count(int probe) {
    return "Rendez_Count (" + probe + ");";
  }

  private static String imported(String name) {
    return " pragma Import (Ada, Rendez_%s, \"rendez_%s\");"
        .formatted(name, name.toLowerCase(Locale.ROOT));
  }

  String enter() {
    return IMPORTS + " " + constant("Back", first, kind);
  }

  /** A probe among statements. */
  String mark(int probe, ProbeKind starts) {
    return "Rendez_Mark" + arguments("" + probe, starts);
  }

  /** A probe among declarations. */
  String step(int probe, ProbeKind starts) {
    return constant("" + probe, probe, starts);
  }

  String leave() {
    return "Rendez_Leave" + arguments("Rendez_Back", kind);
  }

  ProbedBody inAcceptStatement() {
    return new ProbedBody(first, kind, true);
  }

  private String constant(String name, int probe, ProbeKind starts) {
    return "Rendez_"
        + name
        + " : constant Standard.Integer := Rendez_Step"
        + arguments("" + probe, starts);
  }

  private String arguments(String subject, ProbeKind starts) {
    return " (" + subject + ", " + first + ", " + starts.number + ");";
  }
}
