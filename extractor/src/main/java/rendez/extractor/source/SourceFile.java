package rendez.extractor.source;

import java.util.Map;

/**
 * The decoded text of one file.
 *
 * @param name the path as reports show it: relative to the git root or else the analysed directory
 * @param symbols the preprocessor symbols that the file's project defines
 */
public record SourceFile(String name, String text, Map<String, String> symbols) {
  public SourceFile(String name, String text) {
    this(name, text, Map.of());
  }
}
