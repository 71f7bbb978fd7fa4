package rendez.extractor.source;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The language of a source file. */
public enum Language {
  ADA,
  OCCAM;

  /**
   * Pictures, assemblers and PHP use these suffixes too, so the text has to show that it is occam.
   */
  public static final List<String> OCCAM_SUFFIXES = List.of(".occ", ".pgm", ".inc", ".module");

  private static final Pattern OCCAM_LINE =
      Pattern.compile(
          """
          (?mx) ^[\\ \\t]*+ (?:
            (?: VAL\\b.*\\b(?:IS|RETYPES) | (?:DATA|CHAN)\\ TYPE | PLACED\\ PAR
              | \\#(?:INCLUDE|USE)[\\ \\t]*"(?=\\w) | \\#(?:PRAGMA|IF\\ (?:NOT|DEFINED)) )\\b
            | (?:INLINE\\ )?PROC\\ +[A-Za-z][\\w.]*\\ *\\(
            | (?: (?:PRI\\ )?(?:SEQ|PAR|ALT) | (?:PROTOCOL|NETWORK|CONFIG|MAPPING)(?:\\ [\\w.]+)?
                | (?:PROTOCOL|CHAN|NODE|ARC|INT|BYTE|BOOL|REAL32|REAL64|TIMER)\\ .*: )
              [\\ \\t]* (?:--|$) )
          """);

  /** By its suffix, or where that does not tell, by its text. */
  public static Language of(SourceFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    if (FileNames.ADA_SUFFIXES.stream().anyMatch(name::endsWith)) {
      return ADA;
    }
    return name.endsWith(".occ") || OCCAM_LINE.matcher(file.text()).find() ? OCCAM : ADA;
  }

  /** Whether a file of this name is an occam program or configuration, and so no fragment. */
  public static boolean isOccamProgram(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".occ") || lower.endsWith(".pgm");
  }
}
