package rendez.extractor;

import rendez.extractor.source.Language;
import rendez.extractor.occam.OccamExtractor;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.source.SourceTree;
import rendez.extractor.timing.Outline;

/** From a source tree in any language to a program. */
public final class Extractor {
  private Extractor() {}

  public static Extraction extract(SourceTree tree, Inputs inputs) throws ExtractionException {
    SourceTree ada = tree.only(Language.ADA);
    return ada.files().isEmpty()
        ? OccamExtractor.extract(tree, inputs)
        : AdaExtractor.extract(ada, inputs);
  }

  /** The parts of the tree that can be named. */
  public static Outline outline(SourceTree tree, Inputs inputs) {
    return AdaExtractor.outline(tree, inputs);
  }
}
