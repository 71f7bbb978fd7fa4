package rendez.api;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The predicted figures of a model. */
public final class Result {
  private final String json;
  private final Fields fields;

  Result(String json) {
    this.json = json;
    this.fields = Fields.of(json);
  }

  /** The method that gave them; never {@link Method#AUTO}. */
  public Method method() {
    return Method.valueOf(fields.text("method").toUpperCase(Locale.ROOT));
  }

  /** A row for each declared object, array or allocation site. */
  public List<Task> tasks() {
    return fields.rows("tasks", Task::new);
  }

  /** A row for each call statement, calling row and called row. */
  public List<Call> calls() {
    return fields.rows("calls", Call::new);
  }

  /** How long one run takes, for a program that ends. */
  public OptionalDouble completionTime() {
    return fields.figure("completionTime");
  }

  /** All that puts the figures in doubt, the model's own diagnostics included. */
  public List<Diagnostic> diagnostics() {
    return fields.rows("diagnostics", Diagnostic::new);
  }

  /** What {@code rendez solve --format json} prints, which has further figures. */
  public String json() {
    return json;
  }
}
