package rendez.cli.profiler;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a command until it ends, its time is up or the user interrupts rendez. */
final class Execution {
  private static final int GRACE_SECONDS = 2;

  private Execution() {}

  /** Gives the exit status; nothing if the command had to be stopped. */
  static OptionalInt run(ProcessBuilder command, double seconds, CompletableFuture<?> interrupt)
      throws IOException {
    Process process = command.start();
    CompletableFuture.anyOf(process.onExit(), interrupt)
        .completeOnTimeout(process, Math.round(seconds * 1e3), TimeUnit.MILLISECONDS)
        .join();
    if (!process.isAlive() && !interrupt.isDone()) {
      return OptionalInt.of(process.exitValue());
    }
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroy);
    process.onExit().completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS).join();
    all.forEach(ProcessHandle::destroyForcibly);
    return OptionalInt.empty();
  }
}
