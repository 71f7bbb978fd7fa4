package rendez.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import rendez.cli.terminal.Progress;
import rendez.cli.terminal.Terminal;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.source.SourceFile;

/** The entry point of the process. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    // For the libraries. The project's own code names its locale.
    Locale.setDefault(Locale.ROOT);
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> stop(failure));
    if (args.length > 0
        && Set.of("analyze", "diff", "sweep", "extract", "parse").contains(args[0])) {
      preloadParser();
    }
    System.exit(DeepStack.run(() -> run(args)));
  }

  private static int run(String[] args) {
    PrintWriter out = utf8(FileDescriptor.out);
    PrintWriter err = utf8(FileDescriptor.err);
    // Under profile, the compiler and the user's program write to the terminal.
    if (!Terminal.ofProcess().takesProgress() || args.length == 0 || args[0].equals("profile")) {
      return Rendez.run(out, err, args);
    }
    try (Progress progress = Progress.start(err)) {
      return Rendez.run(progress.yieldingTo(out), progress.yieldingTo(err), args);
    }
  }

  /** A thread that dies outside its task, as when memory runs out, may be waited for in vain. */
  private static synchronized void stop(Throwable failure) {
    try {
      PrintWriter err = utf8(FileDescriptor.err);
      Rendez.failed(failure, err);
      err.flush();
    } finally {
      Runtime.getRuntime().halt(ExitStatus.FAILED);
    }
  }

  /** Loading the grammar takes as long as reading the command line, so the two overlap. */
  private static void preloadParser() {
    Thread loader =
        new Thread(
            () ->
                AdaParser.parse(
                    new SourceFile("", "procedure P is X : T := 1 + Y; begin X.F (2); end P;"),
                    Map.of()));
    loader.setDaemon(true);
    loader.start();
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
