package rendez.cli;

import java.io.PrintWriter;
import java.io.Writer;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
  private WarmUp() {}

  /** Takes the folder of the samples. */
  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    String network = args[0] + "/warm_up.lqn";
    Rendez.run(nowhere, nowhere, "analyze", args[0], "--max-calls", "200000");
    Rendez.run(nowhere, nowhere, "analyze", args[0], "--max-calls", "1000", "--format", "json");
    Rendez.run(nowhere, nowhere, "solve", network, "--format", "json");
    Rendez.run(nowhere, nowhere, "solve", network, "--method", "simulate", "--max-calls", "1000");
  }
}
