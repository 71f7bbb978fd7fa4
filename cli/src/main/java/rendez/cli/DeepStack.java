package rendez.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Sources and models nest deeply, and every stage follows them by recursion. */
final class DeepStack {
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  /** Runs a command on a thread that has room for that, and gives its exit status. */
  static int run(IntSupplier command) {
    return CompletableFuture.supplyAsync(
            command::getAsInt, work -> new Thread(null, work, "rendez", BYTES).start())
        .join();
  }
}
