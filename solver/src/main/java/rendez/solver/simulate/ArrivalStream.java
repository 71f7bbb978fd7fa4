package rendez.solver.simulate;

/** Poisson calls from outside the program, spread evenly over the instances of their server. */
final class ArrivalStream extends Timer {
  private final Run run;
  private final Image.Arrivals stream;
  private final Draws draws;

  ArrivalStream(Run run, Image.Arrivals stream, long seed) {
    this.run = run;
    this.stream = stream;
    this.draws = new Draws(run, seed);
  }

  void schedule() {
    run.agenda.set(this, run.now + draws.exponential(1 / stream.rate()));
  }

  @Override
  void fire() {
    ActorCode code = stream.server();
    Server server = run.server(code, code.pool == null ? (int) draws.below(code.count) : 0);
    int members = code.actor.entries().get(stream.entry()).members();
    Request request =
        new Request(null, server)
            .make(
                stream.tally(),
                server,
                stream.entry(),
                members == 1 ? 0 : (int) draws.below(members),
                new double[0]);
    // Weighted, so that the budget also bounds the memory that an overloaded queue takes.
    run.work += 40;
    request.arriveUnattended();
    schedule();
  }
}
