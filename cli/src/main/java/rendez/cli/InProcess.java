package rendez.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A command that was run without the streams of the process, as {@code rendez.api} runs them.
 *
 * @param done whether it gave a result, even one that fails a gate
 */
public record InProcess(boolean done, String out, String err) {
  /** Runs a command line with {@code input} as its standard input. */
  public static InProcess run(String input, List<String> args) {
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = args.toArray(String[]::new);
    int status =
        DeepStack.run(() -> Rendez.run(in, new PrintWriter(out), new PrintWriter(err), words));
    return new InProcess(status != ExitStatus.FAILED, out.toString(), err.toString());
  }
}
