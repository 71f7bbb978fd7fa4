package rendez.cli.terminal;

import java.util.Map;

/**
 * What the streams of this process lead to.
 *
 * @param out whether standard output is a terminal
 * @param err the same for standard error
 */
public record Terminal(boolean out, boolean err, Map<String, String> environment) {
  /** As the launcher found them. Without it, neither is taken as a terminal. */
  public static Terminal ofProcess() {
    return new Terminal(
        Boolean.getBoolean("rendez.terminal.out"),
        Boolean.getBoolean("rendez.terminal.err"),
        System.getenv());
  }

  public boolean takesColour() {
    return out && !isDumb() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  public boolean takesProgress() {
    return err && !isDumb();
  }

  private boolean isDumb() {
    return "dumb".equals(environment.get("TERM"));
  }
}
