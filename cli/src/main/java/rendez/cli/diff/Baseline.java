package rendez.cli.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a version is compared with.
 *
 * @param figures what stands for it where it has no {@code sources}
 * @param doubts one sentence for each way in which it falls short
 */
public record Baseline(@Nullable Version sources, Side figures, List<String> doubts) {}
