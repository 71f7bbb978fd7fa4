package rendez.cli.report;

import java.util.List;
import rendez.cli.findings.Finding;

/**
 * What a change does.
 *
 * @param base how to name what it is compared with
 * @param calls every call of either side, the largest change first
 * @param introduced the findings that the base does not have
 * @param resolved those that only the base has
 * @param failures one sentence for each gate that fails
 * @param doubts one sentence for each reason why a change may have been missed
 */
public record Comparison(
    String base,
    List<Change> calls,
    List<Finding> introduced,
    List<Finding> resolved,
    List<String> failures,
    List<String> doubts) {

  /** The calls that are not the same. */
  public List<Change> changed() {
    return calls.stream().filter(call -> call.kind() != Change.Kind.SAME).toList();
  }
}
