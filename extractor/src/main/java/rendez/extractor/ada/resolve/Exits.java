package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Subprogram;

/**
 * Where the jumps at one point of a body go.
 *
 * @param callable the innermost subprogram, entry body or accept statement
 * @param end the end of that callable
 * @param loop the end of the innermost loop
 * @param named the targets of loop names and goto labels
 */
record Exits(
    @Nullable Subprogram callable, Label end, @Nullable Label loop, Map<String, Label> named) {
  Exits inLoop(Label exit) {
    return new Exits(callable, end, exit, named);
  }

  Exits with(String name, Label label) {
    Map<String, Label> more = new HashMap<>(named);
    more.put(name, label);
    return new Exits(callable, end, loop, more);
  }
}
