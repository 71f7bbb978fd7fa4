package rendez.extractor.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a file or stream whole, unless it is past the limit on size. */
public final class FileBytes {
  /** About the longest array. */
  public static final long LARGEST = 2000L << 20;

  private static final int CHUNK = 1 << 18;

  /** The message is the cause, as a clause. */
  public static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;

    TooLargeException(long limit) {
      super(
          "it is too large. "
              + (limit % (1 << 20) == 0
                  ? InputLimits.past(limit >> 20, "MB", "--max-file-size")
                  : InputLimits.past(limit, "bytes", "--max-file-size")));
    }
  }

  private FileBytes() {}

  /** The file may be a pipe or a device too. */
  public static byte[] read(Path file, long limit) throws IOException {
    if (!Files.isRegularFile(file)) {
      try (InputStream stream = Files.newInputStream(file)) {
        return read(stream, limit);
      }
    } else if (Files.size(file) > limit) {
      throw new TooLargeException(limit);
    }
    return Files.readAllBytes(file);
  }

  /** What cannot fit in memory is only counted, so that an endless stream meets the limit. */
  public static byte[] read(InputStream stream, long limit) throws IOException {
    long room = Runtime.getRuntime().maxMemory() / 3;
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    for (int length = CHUNK; length == CHUNK; ) {
      byte[] chunk = new byte[CHUNK];
      length = stream.readNBytes(chunk, 0, CHUNK);
      size += length;
      if (size > limit) {
        throw new TooLargeException(limit);
      } else if (size <= room) {
        chunks.add(chunk);
      }
    }
    if (size > room) {
      throw new OutOfMemoryError("a stream of " + size + " bytes");
    }
    ByteBuffer whole = ByteBuffer.allocate((int) size);
    chunks.forEach(chunk -> whole.put(chunk, 0, Math.min(CHUNK, whole.remaining())));
    return whole.array();
  }
}
