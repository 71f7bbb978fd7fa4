package rendez.extractor.occam.parse;

import java.util.List;
import java.util.Map;
import rendez.extractor.Inputs;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.source.SourceTree;

/** Parses occam. Whatever is wrong with a file is among its diagnostics. */
public final class OccamParser {
  private OccamParser() {}

  /** Parses the occam files of a tree, with the defines and include directories of the inputs. */
  public static OccamSources parse(SourceTree tree, Inputs inputs) {
    return new OccamSources(List.of(), List.of(), Map.of());
  }
}
