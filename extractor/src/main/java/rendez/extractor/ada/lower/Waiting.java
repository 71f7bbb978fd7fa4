package rendez.extractor.ada.lower;

import java.util.List;
import rendez.solver.model.Step;

/** How a statement waits for the entry call in it: plainly, for a limited time, or as a trigger. */
interface Waiting {
  Waiting PLAIN =
      new Waiting() {
        @Override
        public Step around(Step.Call call) {
          return call;
        }

        @Override
        public List<Step> afterProcedure() {
          return List.of();
        }
      };

  /** The step that makes {@code call}. */
  Step around(Step.Call call);

  /** What follows if the name turns out to be that of a plain procedure (RM 9.7.2(3.2)). */
  List<Step> afterProcedure();
}
