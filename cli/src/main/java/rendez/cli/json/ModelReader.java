package rendez.cli.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.extractor.frontend.Coverage;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** Reads back the JSON that {@code extract} prints. */
public final class ModelReader {
  /** The parts of the file that matter. The rows are worked out again from the model. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Document(
      @Nullable Program program,
      @Nullable Network network,
      @Nullable Coverage coverage,
      @Nullable List<Remark> diagnostics) {}

  /** A diagnostic as reports print it. */
  record Remark(
      String id,
      Diagnostic.Severity severity,
      @Nullable String file,
      @Nullable Integer line,
      @Nullable Integer column,
      String message) {

    Diagnostic diagnostic() {
      Span span =
          file == null || line == null ? null : Span.at(file, line, column == null ? 1 : column);
      return new Diagnostic(id, severity, span, message);
    }
  }

  private ModelReader() {}

  /**
   * Reads and checks a model.
   *
   * @param file how messages name the file
   */
  public static SavedModel read(String file, String text) throws ModelException {
    Document document = RecordReader.read(file, text, Document.class);
    try {
      List<Diagnostic> remarks =
          Objects.requireNonNullElse(document.diagnostics(), List.<Remark>of()).stream()
              .map(Remark::diagnostic)
              .toList();
      if (document.program() != null && document.network() == null) {
        ReferenceCheck.check(document.program());
        return new SavedModel.OfProgram(document.program(), document.coverage(), remarks);
      } else if (document.network() != null && document.program() == null) {
        return new SavedModel.OfNetwork(document.network(), remarks);
      }
    } catch (Flaw flaw) {
      throw new ModelException(file, flaw.cause());
    }
    throw new ModelException(
        file,
        "a model file holds either a \"program\" or a \"network\". Make one with \"rendez extract"
            + " --format json\".");
  }
}
