package rendez.api;

import java.nio.file.Path;
import java.util.List;

/** The tasks, calls and times of a program or network. */
public final class Model {
  private final String json;

  private final Words limits;

  Model(String json, Words limits) {
    this.json = json;
    this.limits = limits.set(Limit.FILE_SIZE.option, Integer.MAX_VALUE);
  }

  /**
   * Reads a model file: rendez JSON, LQN text or LQN XML.
   *
   * @throws RendezException if it cannot be read, or is no valid model
   */
  public static Model read(Path file) throws RendezException {
    return Sources.at(file).extract();
  }

  /** What was wrong, guessed or not understood in making it. */
  public List<Diagnostic> diagnostics() {
    return Fields.of(json).rows("diagnostics", Diagnostic::new);
  }

  /** What {@code rendez extract --format json} prints. {@link #read} opens it again. */
  public String json() {
    return json;
  }

  /**
   * Solves it with {@link Settings#DEFAULT}.
   *
   * @throws RendezException if it has no answer
   */
  public Result solve() throws RendezException {
    return solve(Settings.DEFAULT);
  }

  /**
   * Solves it. A deadlock or a broken budget is a result: see {@link Result#diagnostics}.
   *
   * @throws RendezException if a setting is out of range, or the method has no answer
   */
  public Result solve(Settings settings) throws RendezException {
    return new Result(settings.words().and(limits).run("solve", json));
  }
}
