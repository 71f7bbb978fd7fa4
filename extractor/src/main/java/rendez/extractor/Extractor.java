package rendez.extractor;

import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.source.SourceTree;
import rendez.extractor.timing.Outline;

/** From a source tree in any language to a program. */
public final class Extractor {
  private Extractor() {}

  public static Extraction extract(SourceTree tree, Inputs inputs) throws ExtractionException {
    return AdaExtractor.extract(tree, inputs);
  }

  /** The parts of the tree that can be named. */
  public static Outline outline(SourceTree tree, Inputs inputs) {
    return AdaExtractor.outline(tree, inputs);
  }
}
