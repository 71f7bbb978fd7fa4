package rendez.extractor.ada.probe;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.TextDecoder;

/** Reads the block back from the lines that a target has printed, among whatever else. */
final class ConsoleDump {
  private static final Pattern ROW = Pattern.compile("rendez:(end|[0-9A-F]+)");
  private static final int ROW_BYTES = 32;
  private static final int LARGEST = 64 << 20;

  private ConsoleDump() {}

  /** The last whole block in the log; nothing if it has no row of one. */
  static byte[] block(String name, byte[] log) throws ExtractionException {
    Map<Integer, byte[]> rows = new HashMap<>();
    Map<Integer, byte[]> whole = Map.of();
    List<String> lines = TextDecoder.decode(log).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher found = ROW.matcher(lines.get(i));
      if (!found.find()) {
        continue;
      } else if (found.group(1).equals("end")) {
        whole = rows;
        rows = new HashMap<>();
        continue;
      }
      byte[] row = checked(found.group(1));
      if (row.length == 0) {
        throw new ExtractionException(name + ":" + (i + 1) + ": this line is damaged.");
      }
      rows.put(ByteBuffer.wrap(row).getInt(), row);
    }
    if (whole.isEmpty() && !rows.isEmpty()) {
      throw new ExtractionException(name + " stops before the line \"rendez:end\".");
    }
    // Rows of zeros are left out, so the end is not known until the header has been read.
    byte[] block = new byte[whole.isEmpty() ? 0 : LARGEST];
    whole.forEach((offset, row) -> System.arraycopy(row, 4, block, offset, ROW_BYTES));
    return block;
  }

  /** The offset, the bytes and their check; nothing if those do not agree. */
  private static byte[] checked(String digits) {
    if (digits.length() != 2 * (4 + ROW_BYTES + 1)) {
      return new byte[0];
    }
    byte[] row = HexFormat.of().parseHex(digits);
    int offset = ByteBuffer.wrap(row).getInt();
    int sum = IntStream.range(0, row.length).map(i -> row[i]).sum();
    return (byte) sum == 0 && offset >= 0 && offset <= LARGEST - ROW_BYTES ? row : new byte[0];
  }
}
