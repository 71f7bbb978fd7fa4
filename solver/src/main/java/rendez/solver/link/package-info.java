/**
 * Messages that pass between processors in batches (Manfield, Tran-Gia and Jans 1987). A clocked
 * link is treated as an event-driven one whose batch never fills, so one chain serves all four
 * protocols.
 *
 * <pre>
 * lambda   messages a second                     rate
 * mu       1 / mean service                      Batching.serviceRate
 * T0       overhead of a transfer                Batching.overhead
 * T        period or time-out                    Batching.longestGap
 * n        batch size                            Batching.trigger
 * N        capacity, S + 1                       Batching.room
 * tau      time from one transfer to the next    Interval
 * A        messages that arrive in it            Interval
 * D        services that there is time for in it Interval
 * K, P_k   messages held just after a transfer   Backlog
 * </pre>
 */
@org.jspecify.annotations.NullMarked
package rendez.solver.link;
