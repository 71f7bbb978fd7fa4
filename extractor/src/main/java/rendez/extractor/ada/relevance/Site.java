package rendez.extractor.ada.relevance;

import rendez.solver.model.Span;

/** What is known of one action. */
record Site(Unit unit, Span span, Facts.Fact kept, Facts.Fact blocks) {
  /** Makes the action part of the model wherever its unit is called. */
  void keepForAll() {
    kept.establish();
    unit.affectsAll.establish();
  }

  void markBlocking() {
    keepForAll();
    blocks.establish();
  }
}
