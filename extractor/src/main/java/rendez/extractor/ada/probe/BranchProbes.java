package rendez.extractor.ada.probe;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rendez.extractor.ada.parse.AdaWords;
import rendez.extractor.ada.parse.AdaWords.Word;
import rendez.extractor.ada.syntax.Statement;
import rendez.solver.model.Span;

/** Counts which way conditions go. These probes read no clock. */
final class BranchProbes {
  private final FileProbes file;
  private final ProbePlan plan;
  private final Edits edits;

  BranchProbes(FileProbes file) {
    this.file = file;
    this.plan = file.plan;
    this.edits = file.edits;
  }

  /** Counts the arms of an if, case or exit statement, and gives each to {@code inside}. */
  void count(Statement statement, Consumer<List<Statement>> inside) {
    List<Word> words = file.words.in(statement.span());
    // GNAT's "return when C" is an if statement in the tree, but not in the text.
    if (statement instanceof Statement.If choice && words.get(0).is("if")) {
      List<Integer> probes =
          arms(choice.arms().stream().map(Statement.Guarded::header).toList(), 1);
      choice.arms().forEach(arm -> inside.accept(arm.body()));
      String last = ProbedBody.count(probes.get(probes.size() - 1));
      if (choice.otherwise().isEmpty()) {
        edits.before(words.get(words.size() - 3).span(), "else " + last);
      } else {
        edits.after(file.wordBefore(choice.otherwise().get(0).span()).span(), last);
        inside.accept(choice.otherwise());
      }
    } else if (statement instanceof Statement.Case choice) {
      arms(choice.arms().stream().map(Statement.When::header).toList(), 0);
      choice.arms().forEach(arm -> inside.accept(arm.body()));
    } else if (statement instanceof Statement.Exit exit && exit.condition() != null) {
      countExit(exit.span(), words);
    }
  }

  /** Makes {@code while C loop} a plain loop that starts with {@code mark} and the test. */
  void countWhile(Span header, String mark) {
    List<Word> words = file.words.in(header);
    int stay = plan.newProbe();
    int leave = plan.newProbe();
    plan.condition(header, stay, List.of(leave));
    edits.replace(first(words, "while"), "loop " + mark + " if");
    edits.replace(
        words.get(words.size() - 1),
        "then " + ProbedBody.count(stay) + " else " + ProbedBody.count(leave) + " exit; end if;");
  }

  /** Makes {@code exit L when C;} into {@code if C then exit L; end if;}. */
  private void countExit(Span span, List<Word> words) {
    List<Word> exit = words.subList(0, words.indexOf(first(words, "when")));
    String text = AdaWords.join(exit);
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      return;
    }
    int leave = plan.newProbe();
    int stay = plan.newProbe();
    plan.condition(span, leave, List.of(stay));
    exit.forEach(word -> edits.replace(word, ""));
    edits.replace(first(words, "when"), "if");
    edits.replace(
        words.get(words.size() - 1),
        " then "
            + ProbedBody.count(leave)
            + " "
            + text
            + "; else "
            + ProbedBody.count(stay)
            + " end if;");
  }

  /** A probe for each heading and for {@code more} arms that have none. */
  private List<Integer> arms(List<Span> headings, int more) {
    List<Integer> probes =
        Stream.generate(plan::newProbe).limit((long) headings.size() + more).toList();
    for (int i = 0; i < headings.size(); i++) {
      edits.after(headings.get(i), ProbedBody.count(probes.get(i)));
      if (i + 1 < probes.size()) {
        plan.condition(headings.get(i), probes.get(i), probes.subList(i + 1, probes.size()));
      }
    }
    return probes;
  }

  private static Word first(List<Word> words, String keyword) {
    return words.stream().filter(word -> word.is(keyword)).findFirst().orElseThrow();
  }
}
