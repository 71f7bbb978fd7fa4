package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much a row of servers can take under its present mix of calls. Rates are summed over its
 * instances.
 *
 * @param throughput the calls that it serves now; null if the method has no figures
 * @param load the share of its capacity that they take up
 * @param capacity the rate at which it would never be idle; infinite if calls take no time
 * @param headroom how many more calls a second it could serve
 * @param estimated whether these rest materially on {@link Origin#ESTIMATE} inputs
 */
public record ServerCapacity(
    String server,
    Span span,
    @Nullable Double throughput,
    @Nullable Double load,
    double capacity,
    @Nullable Double headroom,
    boolean estimated,
    List<Caveat> caveats) {}
