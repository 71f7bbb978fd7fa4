package rendez.extractor.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Turns the bytes of a source file into text whose lines end in a line feed. */
final class TextDecoder {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char CTRL_Z = 0x1A;
  private static final int SAMPLE_BYTES = 512;

  private TextDecoder() {}

  static String decode(byte[] bytes) {
    String text = characters(bytes);
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    text = text.substring(start, endOfText(text));
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.indexOf('\f') < 0 ? text : withoutPageBreaks(text);
  }

  private static String characters(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
    // Windows-1252 agrees with Latin-1 on every printable character.
    return marked || text.indexOf('\uFFFD') < 0 || isUtf8(bytes)
        ? text
        : new String(bytes, Charset.forName("windows-1252"));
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

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }

  /** DOS ends a file with Ctrl-Z, and older systems fill the last block with it or with zeros. */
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
