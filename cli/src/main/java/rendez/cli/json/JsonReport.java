package rendez.cli.json;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Review;
import rendez.extractor.frontend.Coverage;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.TaskRow;

/** The JSON that each command prints. */
public final class JsonReport {
  private JsonReport() {}

  /** For {@code analyze} and {@code solve}. */
  public static String prediction(Review review) {
    return Json.document(json -> new PredictionJson(new JsonFields(json), review).write());
  }

  /**
   * For {@code extract}: the rows and the program.
   *
   * @param network what the program reduces to, if that is to stand in its place
   */
  public static String extraction(
      Program program,
      @Nullable Coverage coverage,
      List<Diagnostic> diagnostics,
      @Nullable Network network) {
    return model(
        Rows.tasks(program),
        new Rows(program).calls().keySet(),
        coverage,
        diagnostics,
        network == null ? program : network);
  }

  /** For {@code extract}: the rows of a network that has no program, and the network. */
  public static String network(Network network, List<Diagnostic> diagnostics) {
    return model(Rows.tasks(network), Rows.calls(network), null, diagnostics, network);
  }

  /** For {@code parse}. */
  public static String parsing(Coverage coverage, List<Diagnostic> diagnostics) {
    return Json.document(json -> new JsonFields(json).remarks(coverage, diagnostics));
  }

  private static String model(
      List<TaskRow> tasks,
      Collection<CallSite> calls,
      @Nullable Coverage coverage,
      List<Diagnostic> diagnostics,
      Record model) {
    return Json.document(
        json -> {
          JsonFields writer = new JsonFields(json);
          writer.array("tasks", tasks, writer::task);
          writer.array("calls", calls, writer::call);
          writer.remarks(coverage, diagnostics);
          json.writeFieldName(model instanceof Network ? "network" : "program");
          ModelMapper.MAPPER.writeValue(json, model);
        });
  }
}
