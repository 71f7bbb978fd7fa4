package rendez.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** The entry point of the process. */
public final class Main {
  /** Sources and models nest deeply, and every stage follows them by recursion. */
  private static final long STACK_BYTES = 512L << 20;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    AtomicInteger status = new AtomicInteger(ExitStatus.FAILED);
    Runnable work =
        () -> status.set(Rendez.run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    Thread thread = new Thread(null, work, "rendez", STACK_BYTES);
    thread.start();
    thread.join();
    System.exit(status.get());
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
