package rendez.extractor.source;

/**
 * The decoded text of one file.
 *
 * @param name the path as reports show it: relative to the git root or else the analysed directory
 */
public record SourceFile(String name, String text) {}
