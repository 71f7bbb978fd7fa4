package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes. A file is written whole or not at all.
 *
 * @param file null or {@code -} for standard output
 */
record Destination(@Nullable Path file, PrintWriter out) {
  boolean isStandardOutput() {
    return file == null || file.toString().equals("-");
  }

  /** The same for any two ways to spell one place. */
  String name() {
    return file == null || isStandardOutput()
        ? "standard output"
        : file.toAbsolutePath().normalize().toString();
  }

  /** Fails now if writing is sure to fail, so that no long work is lost. */
  void check() throws CommandException {
    if (file == null || isStandardOutput()) {
      return;
    } else if (Files.isDirectory(file)) {
      throw new CommandException("cannot write " + file + ": it is a directory.");
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new CommandException("write", file, new NoSuchFileException(folder.toString()));
    } else if (!Files.exists(file) && !Files.isWritable(folder)) {
      throw new CommandException("write", file, new AccessDeniedException(folder.toString()));
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      throw new CommandException("write", file, new AccessDeniedException(file.toString()));
    }
  }

  void write(String text) throws CommandException {
    if (file == null || isStandardOutput()) {
      out.print(text);
      if (out.checkError()) {
        throw new CommandException("cannot write to standard output.");
      }
      return;
    }
    try {
      replace(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new CommandException("write", file, e);
    }
  }

  /** Replaces a file in one step. A device or pipe cannot be replaced, and is just written to. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      Files.write(file, bytes);
      return;
    }
    Path target = exists ? file.toRealPath() : file;
    // In containers every run may have the same process number.
    Path draft =
        target.resolveSibling(
            ".rendez-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
