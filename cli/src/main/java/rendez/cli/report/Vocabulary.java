package rendez.cli.report;

import java.util.List;
import rendez.solver.model.Prediction;
import rendez.solver.model.TaskRow;

/**
 * The words of a report that depend on the program's language.
 *
 * @param tasks the title of the table of rows
 * @param calls what the titles of the tables of calls start with
 * @param counted what coverage counts, in the singular
 * @param noCalls says that there is no call at all
 * @param realTimes says how to replace guessed times
 */
public record Vocabulary(
    String tasks, String calls, String counted, String noCalls, String realTimes) {
  private static final Vocabulary ADA =
      new Vocabulary(
          "Tasks",
          "Calls",
          "tasking call",
          "No task calls an entry or a protected operation.",
          "Measure them with \"rendez profile\", or state them in comments");
  private static final Vocabulary OCCAM =
      new Vocabulary(
          "Processes",
          "Outputs",
          "output",
          "No process outputs on a channel.",
          "Give real ones in comments");

  public static Vocabulary of(List<TaskRow> rows) {
    return rows.stream().anyMatch(row -> row.kind() == TaskRow.Kind.PROCESS) ? OCCAM : ADA;
  }

  public static Vocabulary of(Prediction prediction) {
    return of(prediction.tasks().stream().map(Prediction.Task::row).toList());
  }
}
