package rendez.extractor.occam.parse;

import java.util.List;
import java.util.Set;
import rendez.grammars.occam.OccamLexer;

/** The editions of occam, latest first. A word that a later one reserves is a name in the rest. */
enum Dialect {
  PI(""),
  OCCAM_2_1(
      "ADDROF ALIGNED BARRIER BUFFERED CLAIM CLONE DEFINED DMA DYNCALL EMPTY ENROLL EXTENDS FIXED"
          + " FORK FORKING HWADDROF IMPLEMENTS INITIAL MOBILE MOBILE.ANY MOBILE.CHAN MOBILE.PROC"
          + " REC RECURSIVE RESIGN SHARED STEP SUSPEND SYNC TRACES TYPEHASHOF UINT UINT16 UINT32"
          + " UINT64"),
  OCCAM_2("BYTESIN DATA OFFSETOF PACKED RECORD RESHAPES TYPE");

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> freed;

  Dialect(String freed) {
    this.freed = Set.of(freed.split(" "));
  }

  /** Whether these lines read otherwise here than in the edition after. */
  boolean changes(List<Line> lines) {
    return lines.stream().flatMap(line -> line.words().stream()).anyMatch(this::frees);
  }

  /** Takes lines as the edition after reads them. */
  List<Line> read(List<Line> lines) {
    return lines.stream()
        .map(line -> line.with(line.words().stream().map(this::read).toList()))
        .toList();
  }

  private Word read(Word word) {
    return frees(word) ? word.as(OccamLexer.NAME) : word;
  }

  private boolean frees(Word word) {
    return freed.contains(word.getText());
  }
}
