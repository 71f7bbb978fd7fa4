/**
 * The approximation of Woodside, Neilson, Petriu and Majumdar, "The Stochastic Rendezvous Network
 * Model for Performance of Synchronous Client-Server-like Distributed Software" (1995), extended to
 * multiplicities, think times and periods. {@link rendez.solver.srn.SrnSolver} is the way in.
 *
 * <p>The paper's notation, and its names here:
 *
 * <pre>
 * i, j, k     task or processor pseudo-task      Station
 * a, b, c, d  entry                              Service
 * (e, p)      phase p of entry e                 Stage
 * y           mean number of calls               Request.count
 * w           wait before service                Request.waiting
 * δ           communication delay                Request.transit
 * x, X        length of a phase, of all phases   Stage.time, Service.time
 * V           time left when a call arrives      Service.firstResidual, laterResidual
 * λ           throughput                         Service.rate, Request.rate
 * U_ij, U_ij1 server j busy for task i           Load.busy, Load.firstBusy
 * U_j         server j busy                      Station.busy
 * m           copies or cores (not in the paper) Station.servers
 * </pre>
 *
 * <p>Functions come from {@link java.lang.StrictMath}, so that results are the same everywhere.
 */
package rendez.solver.srn;
