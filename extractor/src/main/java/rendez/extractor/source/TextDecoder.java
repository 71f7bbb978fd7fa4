package rendez.extractor.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a source file into text whose lines end in a line feed. */
public final class TextDecoder {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char CTRL_Z = 0x1A;
  private static final int SAMPLE_BYTES = 512;
  private static final Pattern LETTER_WITH_MARKS = Pattern.compile("\\p{L}\\p{M}+");

  private TextDecoder() {}

  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    // A text with a character for each byte has no accents that stand apart.
    boolean narrow = text.length() == bytes.length;
    text = text.substring(start, endOfText(text));
    text = narrow ? text : composed(text);
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.indexOf('\f') < 0 ? text : withoutPageBreaks(text);
  }

  /** Joins a letter and its accents, so that a name has one spelling (RM 2.3). */
  private static String composed(String text) {
    return Normalizer.isNormalized(text, Normalizer.Form.NFC)
        ? text
        : LETTER_WITH_MARKS
            .matcher(text)
            .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC));
  }

  private static String characters(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 || startsWith(bytes, 0xEF, 0xBB, 0xBF)
        ? text
        : lineByLine(bytes);
  }

  /**
   * Files that have been through several editors mix UTF-8 with Windows-1252, which agrees with
   * Latin-1 on every printable character.
   */
  private static String lineByLine(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    int start = 0;
    for (int end = 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
        text.append(line(ByteBuffer.wrap(bytes, start, end - start)));
        start = end;
      }
    }
    return text.toString();
  }

  private static CharSequence line(ByteBuffer bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate());
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252").decode(bytes);
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }

  /** UTF-16 with no mark shows in the high bytes of its ASCII characters. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int ascii = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) {
        ascii++;
      }
    }
    return ascii > pairs / 4;
  }

  /** DOS ends a file with Ctrl-Z, and CP/M fills the last block with it. */
  private static int endOfText(String text) {
    int end = text.length();
    for (int i = end - 1; i >= 0 && text.charAt(i) <= ' '; i--) {
      if (text.charAt(i) == CTRL_Z) {
        end = i;
      }
    }
    return end;
  }

  /** A form feed at either end of a line means nothing. Elsewhere it ends a comment (RM 2.2). */
  private static String withoutPageBreaks(String text) {
    return text.replaceAll("(?md)^\f+|\f+$", "");
  }
}
