package rendez.extractor.ada.parse;

import java.util.List;
import java.util.Map;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.source.EachFile;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;

/** Parses Ada 83 to Ada 2022. Whatever is wrong with a file is among its diagnostics. */
public final class AdaParser {
  private AdaParser() {}

  /**
   * Parses one file.
   *
   * @param defines the values of preprocessor symbols, whose names may be in any case
   */
  public static ParsedFile parse(SourceFile file, Map<String, String> defines) {
    return FileParser.parse(file, defines, new Spellings(), InputLimits.DEFAULT);
  }

  /** Parses the files on all cores. The results are in the order of the files. */
  public static List<ParsedFile> parseAll(SourceTree tree, Map<String, String> defines) {
    Spellings spellings = new Spellings();
    return EachFile.parse(
        tree.files(),
        file -> FileParser.parse(file, defines, spellings, tree.limits()),
        (file, fault) -> FileParser.leftOut(file, List.of(fault)));
  }
}
