package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;
import rendez.solver.model.Distribution;
import rendez.solver.model.Link;
import rendez.solver.model.LinkMap;
import rendez.solver.model.Origin;
import rendez.solver.model.Time;

/** Takes the calls of one run over the links between their processors, and their replies back. */
final class Crossings {
  private final Run run;
  private final LinkMap map;
  private final long seed;
  private final int[] @Nullable [] seats;
  private final @Nullable Wire[] wires;

  Crossings(Run run, LinkMap map, long seed) {
    this.run = run;
    this.map = map;
    this.seed = seed;
    seats = new int[run.image.actors.size()][];
    wires = new Wire[2 * map.links().size()];
  }

  /** Sends a new call off, and goes on with {@code arrived} once it is at its server. */
  @Nullable Instruction call(Activity caller, Request request, Instruction arrived) {
    request.origin = seat(caller.context);
    return send(request, request.origin, seat(request.server), () -> caller.release(request))
        ? caller.suspend(Activity.State.CALLING, arrived, false)
        : arrived;
  }

  /** Sends a requeued call on, if its new server is over a link. Nobody waits for it to arrive. */
  boolean forward(Server from, Request request) {
    return send(request, seat(from), seat(request.server), request::arriveUnattended);
  }

  /** Sends the outcome of a call back, if its caller is over a link. */
  boolean reply(Request request, Request.State outcome) {
    int origin = request.origin;
    request.origin = -1;
    request.state =
        outcome == Request.State.SERVED ? Request.State.RETURNING : Request.State.ARRIVING;
    return send(request, seat(request.server), origin, () -> request.finish(outcome));
  }

  private boolean send(Request request, int from, int to, Runnable arrive) {
    int[] route = map.route(from, to);
    if (route.length > 0) {
      request.onLink = true;
      run.changes++;
      new Passage(request, route, arrive).nextHop();
    }
    return route.length > 0;
  }

  private int seat(Server server) {
    int[] all = seats[server.code.index];
    if (all == null) {
      all = map.seats(server.code.actor.name());
      seats[server.code.index] = all;
    }
    return all[all.length == 1 ? 0 : server.instance];
  }

  private Wire wire(int hop, Batching batching) {
    Wire wire = wires[hop];
    if (wire == null) {
      double others = map.links().get(hop / 2).otherTraffic();
      wire = new Wire(run, batching, others, hop % 2 == 0, Draws.combine(seed, hop));
      wires[hop] = wire;
    }
    return wire;
  }

  /** One message. Its timer runs while it is in a link's fixed delay, or waits to be sent again. */
  private final class Passage extends Timer implements Wire.Message {
    private final Request request;
    private final int[] route;
    private final Runnable arrive;
    private final double start = run.now;
    private int hop = -1;
    private double hopStart;
    private boolean lost;

    Passage(Request request, int[] route, Runnable arrive) {
      this.request = request;
      this.route = route;
      this.arrive = arrive;
    }

    void nextHop() {
      hopStart = run.now;
      if (++hop < route.length) {
        launch();
        return;
      }
      request.onLink = false;
      run.changes++;
      run.tally.links().pay(request, run.now - start);
      arrive.run();
    }

    private void launch() {
      Batching batching = link().batching();
      if (batching == null) {
        received();
      } else {
        wire(route[hop], batching).send(this);
      }
    }

    @Override
    public void received() {
      Activity caller = request.caller;
      Distribution delay = link().delay();
      double seconds =
          caller == null || delay.scv() == 0
              ? delay.mean()
              : new Formulas(run.image, caller.code)
                  .of(new Time(delay, Origin.ANNOTATION))
                  .of(caller);
      lost = false;
      run.agenda.set(this, run.now + seconds);
    }

    @Override
    public void discarded() {
      lost = true;
      run.tally.links().lose(route[hop] / 2);
      run.agenda.set(this, run.now + link().resendAfter());
    }

    @Override
    void fire() {
      if (lost) {
        launch();
      } else {
        run.tally.links().cross(route[hop] / 2, run.now - hopStart);
        nextHop();
      }
    }

    private Link link() {
      return map.links().get(route[hop] / 2);
    }
  }
}
