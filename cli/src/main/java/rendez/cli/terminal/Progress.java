package rendez.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One line on a terminal that says what long work is doing. It only looks on: the work names its
 * stages whether or not anything shows them, and reads nothing back.
 */
public final class Progress implements AutoCloseable {
  /** Work that takes less shows nothing. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration TICK = Duration.ofMillis(250);
  private static final String ERASE = "\r\033[K";
  private static final AtomicInteger MODELS = new AtomicInteger();
  private static volatile String stage = "";

  private final PrintWriter terminal;
  private final Timer timer = new Timer("progress", true);
  private boolean shown;
  private boolean closed;

  Progress(PrintWriter terminal) {
    this.terminal = terminal;
  }

  public static void reading() {
    stage = "reading the sources";
  }

  public static void solving() {
    int models = MODELS.incrementAndGet();
    stage = models == 1 ? "solving" : "solving model " + models;
  }

  public static Progress start(PrintWriter terminal) {
    Progress progress = new Progress(terminal);
    long start = System.nanoTime();
    progress.timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            progress.show(stage, Duration.ofNanos(System.nanoTime() - start));
          }
        },
        PATIENCE.toMillis(),
        TICK.toMillis());
    return progress;
  }

  synchronized void show(String doing, Duration spent) {
    if (!closed && !doing.isEmpty()) {
      terminal.print(ERASE + "rendez: " + doing + ", " + spent.toSeconds() + " s");
      terminal.flush();
      shown = true;
    }
  }

  /** The same stream, but the line is erased for good before anything is written to it. */
  public PrintWriter yieldingTo(PrintWriter stream) {
    return new PrintWriter(stream) {
      @Override
      public void write(String text, int offset, int length) {
        Progress.this.close();
        super.write(text, offset, length);
      }
    };
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown) {
      terminal.print(ERASE);
      terminal.flush();
      shown = false;
    }
  }
}
