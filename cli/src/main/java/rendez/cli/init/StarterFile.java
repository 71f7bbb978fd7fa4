package rendez.cli.init;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.stated.Stated;
import rendez.extractor.unknown.Unknown;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;

/** A configuration file that states nothing yet: every value in it is a comment. */
public final class StarterFile {
  private static final int MOST_LISTED = 40;
  private static final int IN_SUMMARY = 3;

  private static final String HEAD =
      """
      # What rendez had to guess, numbered by how far it moves the predicted delays.
      # To state a value, remove the "# " before its name and write the real one in place of the guess.
      # Then "rendez init PATH -o -" ranks what is left: real times often make other things matter.
      """;

  private static final String TAIL =
      """

      # This file can also state constants, budgets, load, processors, placement and priorities.
      # See docs/configuration.md of rendez.
      """;

  private final List<Ranked> ranked;
  private final List<Unknown> loads;
  private final List<String> remarks;

  /** {@code loads} are those that a library was given, so that there were delays to rank by. */
  StarterFile(List<Ranked> ranked, List<Unknown> loads, List<String> remarks) {
    this.ranked = ranked;
    this.loads = loads;
    this.remarks = remarks;
  }

  public String text() {
    Map<String, StringBuilder> sections = new LinkedHashMap<>();
    for (Unknown load : loads) {
      add(
          sections,
          load,
          where(load) + ": how often a library is called is not known. The ranks assume this.");
    }
    for (int i = 0; i < Math.min(MOST_LISTED, ranked.size()); i++) {
      Ranked one = ranked.get(i);
      add(sections, one.unknown(), (i + 1) + ". " + where(one.unknown()) + ": " + effect(one));
    }
    StringBuilder text = new StringBuilder(HEAD);
    remarks.forEach(remark -> text.append("# ").append(remark.replace('\n', ' ')).append('\n'));
    text.append("version: 1\n");
    sections.forEach(
        (name, entries) -> text.append('\n').append(name).append(":\n").append(entries));
    if (ranked.size() > MOST_LISTED) {
      text.append("\n# Lesser unknowns that are not listed: ")
          .append(ranked.size() - MOST_LISTED)
          .append(".\n");
    } else if (sections.isEmpty()) {
      text.append("\n# Nothing that bears on a delay is guessed.\n");
    }
    return text.append(TAIL).toString();
  }

  /** What to tell the user once the file has been written. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    remarks.forEach(remark -> text.append(remark).append('\n'));
    if (!loads.isEmpty()) {
      text.append("This is a library: state its load first.\n");
    }
    List<Ranked> top =
        ranked.stream().filter(one -> one.effect().change() > 0).limit(IN_SUMMARY).toList();
    text.append(
        top.isEmpty()
            ? "No guess was found to move the delays.\n"
            : "The guesses that move the delays most:\n");
    for (Ranked one : top) {
      Stated guess = one.unknown().guess();
      text.append(
          "  %s: %s (%s)\n"
              .formatted(Line.of(guess.value()).section(), guess.name(), where(one.unknown())));
    }
    return text.toString();
  }

  private static void add(Map<String, StringBuilder> sections, Unknown unknown, String comment) {
    Line line = Line.of(unknown.guess().value());
    sections
        .computeIfAbsent(line.section(), unused -> new StringBuilder())
        .append(
            "  ## "
                + comment
                + "\n  # "
                + Line.key(unknown.guess().name())
                + ": "
                + line.value()
                + "\n");
  }

  private static String where(Unknown unknown) {
    return unknown.place() == null ? "the run-time system" : unknown.place().location();
  }

  private static String effect(Ranked ranked) {
    Effect effect = ranked.effect();
    CallSite call = effect.call();
    if (ranked.tried() == null) {
      return "its effect was not measured.";
    } else if (call == null) {
      return "other values made no difference that shows.";
    }
    return "at %s, delays change by %s a call.\n  ##    Most of all %s.%s at %s, from %s to %s."
        .formatted(
            Line.of(ranked.tried()).value(),
            Durations.format(effect.change()),
            call.server(),
            call.entry(),
            requireNonNull(call.span()).location(),
            Durations.format(effect.before()),
            Durations.format(effect.after()));
  }
}
