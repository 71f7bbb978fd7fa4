package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * What one {@link Background} gets of its processor.
 *
 * @param yielding whether every task on the processor preempts it, so that it holds nothing up
 * @param throughput the jobs done in a second
 * @param utilization its share of the time of one core
 * @param response from the arrival of a job to its end; null if none was seen to end
 */
public record BackgroundLoad(
    String name,
    Span span,
    int priority,
    boolean yielding,
    double throughput,
    double utilization,
    @Nullable Double response) {}
