package rendez.extractor.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
  private static final String TEXT = "package Größe is -- 5 €\n\nend;\n";

  @ParameterizedTest
  @CsvSource({
    "windows-1252, false",
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true"
  })
  void everyEncodingAndLineEndGivesTheSameText(Charset charset, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r", "\n\f")) {
      for (String fileEnd : List.of("", "\u001A", "\u001A\u001A\r\n")) {
        String text = (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd) + fileEnd;
        assertThat(TextDecoder.decode(text.getBytes(charset))).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void linesMayDifferInEncoding() {
    byte[] bytes = {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9};
    assertThat(TextDecoder.decode(bytes)).isEqualTo("é\né");
  }

  @Test
  void aSeparateAccentJoinsItsLetter() {
    assertThat(TextDecoder.decode("Cafe\u0301".getBytes(StandardCharsets.UTF_8))).isEqualTo("Café");
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertThat(TextDecoder.decode(new byte[0])).isEmpty();
  }
}
