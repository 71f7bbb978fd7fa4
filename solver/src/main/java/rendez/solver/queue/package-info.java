/**
 * Queues whose server goes on working after it has released its caller (Le Ny and Woodside 1988,
 * "Performance Modelling of Queues with Rendezvous Service").
 *
 * <pre>
 * x1, x2   the two phases                          Server.first, Server.second
 * x        x1 + x2                                 Server.occupancy
 * alpha    the chance that phase 2 runs            Phase.chance
 * Bi(s)    the Laplace transform of phase i        Phase.logTransform
 * lambda   calls a second                          OpenQueue.rate
 * rho      lambda x                                OpenQueue.load
 * w        the mean delay                          OpenQueue.delay
 * p(n, i)  n callers are present, in phase i       States.State
 * N, 1/mu  the clients and their think time        FiniteSource
 * </pre>
 */
package rendez.solver.queue;
