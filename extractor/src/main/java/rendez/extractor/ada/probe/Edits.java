package rendez.extractor.ada.probe;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.extractor.ada.parse.AdaWords.Word;
import rendez.extractor.source.TextDecoder;
import rendez.solver.model.Span;

/** Changes to one file that keep every line where it is, and every other byte as it is. */
final class Edits {
  /** A character of UTF-8 has at most this many bytes, and an accent may follow it. */
  private static final int LONGEST_CHARACTER = 8;

  private static final Pattern LINE = Pattern.compile("[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+");

  private final Map<Integer, List<Edit>> byLine = new HashMap<>();

  private final Map<Integer, String> expanded = new HashMap<>();

  /** Puts {@code text} in place of {@code length} characters from a column on. */
  private record Edit(int column, int length, String text) {}

  boolean isEmpty() {
    return byLine.isEmpty();
  }

  /** Of several texts for one place, the one given first goes first. */
  void before(Span span, String text) {
    add(span.line(), new Edit(span.column(), 0, text + " "));
  }

  void after(Span span, String text) {
    add(span.endLine(), new Edit(span.endColumn() + 1, 0, " " + text));
  }

  void replace(Word word, String text) {
    Span span = word.span();
    add(span.line(), new Edit(span.column(), span.endColumn() - span.column() + 1, text));
  }

  /**
   * Notes the lines in which the preprocessor has put values for symbols. Columns count in such a
   * line as it has become, so that is what is edited.
   */
  void expand(String written, String preprocessed) {
    List<String> before = written.lines().toList();
    List<String> after = preprocessed.lines().toList();
    for (int line : byLine.keySet()) {
      if (!before.get(line - 1).equals(after.get(line - 1))) {
        expanded.put(line, after.get(line - 1) + "\n");
      }
    }
  }

  byte[] apply(byte[] original) {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    // Latin-1 keeps one character for each byte.
    Matcher lines = LINE.matcher(new String(original, StandardCharsets.ISO_8859_1));
    for (int number = 1; lines.find(); number++) {
      byte[] line =
          expanded.containsKey(number)
              ? expanded.get(number).getBytes(StandardCharsets.UTF_8)
              : Arrays.copyOfRange(original, lines.start(), lines.end());
      List<Edit> edits = new ArrayList<>(byLine.getOrDefault(number, List.of()));
      edits.sort(Comparator.comparingInt(Edit::column).thenComparingInt(Edit::length));
      int copied = 0;
      for (Edit edit : edits) {
        int offset = offset(line, edit.column());
        result.write(line, copied, offset - copied);
        result.writeBytes(edit.text().getBytes(StandardCharsets.US_ASCII));
        copied = offset(line, edit.column() + edit.length());
      }
      result.write(line, copied, line.length - copied);
    }
    return result.toByteArray();
  }

  /** Where a column starts: after the longest head of the line that the reader makes so short. */
  private static int offset(byte[] line, int column) {
    boolean utf8 = isUtf8(line);
    for (int end = Math.min(line.length, LONGEST_CHARACTER * column); end > 0; end--) {
      boolean inside = utf8 && end < line.length && (line[end] & 0xC0) == 0x80;
      if (!inside && width(line, end, utf8) < column) {
        return end;
      }
    }
    return 0;
  }

  private static int width(byte[] line, int end, boolean utf8) {
    // The full stop keeps the reader from dropping what it takes for the end of a file.
    byte[] head = Arrays.copyOf(line, end + 1);
    head[end] = '.';
    String text =
        utf8
            ? TextDecoder.decode(head)
            : new String(head, StandardCharsets.ISO_8859_1).replaceFirst("^\f+", "");
    return text.codePointCount(0, text.length()) - 1;
  }

  private static boolean isUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0;
  }

  private void add(int line, Edit edit) {
    byLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(edit);
  }
}
