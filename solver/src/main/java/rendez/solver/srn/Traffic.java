package rendez.solver.srn;

import java.util.Objects;
import rendez.solver.model.Network;

/** The traffic equations (Woodside 1995, eqs. 3 and 5), solved from callers down to servers. */
final class Traffic {
  private Traffic() {}

  /** Updates a station's rates. All that call it must be up to date. */
  static void update(Station station) {
    if (station.isServer()) {
      serve(station);
    } else {
      drive(station);
    }
    for (Request request : station.outgoing) {
      request.rate = Objects.requireNonNull(request.from).service.rate * request.count;
    }
  }

  /** The time from the start of one round of a client to the start of the next. */
  static double cycle(Station client) {
    double round = client.services[0].time;
    if (client.role instanceof Network.Role.Periodic periodic) {
      return Math.max(round, periodic.period());
    }
    return round + ((Network.Role.Client) client.role).thinkTime();
  }

  /** The mean number of servers that arrivals from outside keep busy. */
  static double openLoad(Station station) {
    double load = 0;
    for (Service service : station.services) {
      load += service.openRate * service.time;
    }
    return load;
  }

  /** The mean number of requests that wait. */
  static double queue(Station station) {
    double queue = 0;
    for (Request request : station.incoming) {
      queue += request.rate * request.waiting;
    }
    return queue;
  }

  private static void drive(Station client) {
    if (client.timeless) {
      return;
    }
    Service round = client.services[0];
    round.rate = client.servers / cycle(client);
    client.busy = round.rate * round.time;
  }

  /**
   * While the iteration still asks too much of a server, it passes on only what it can do. That
   * keeps the layers below in a state that can occur.
   */
  private static void serve(Station server) {
    for (Service service : server.services) {
      service.rate = 0;
      service.openRate = 0;
    }
    double busy = 0;
    server.rate = 0;
    for (Request request : server.incoming) {
      Stage from = request.from;
      if (from == null) {
        request.rate = request.count;
      }
      server.rate += request.rate;
      request.to.rate += request.rate;
      request.to.openRate += request.count * (from == null ? 1 : from.service.openRate);
      busy += request.rate * request.to.time;
    }
    server.busy = busy;
    if (busy > server.servers) {
      for (Service service : server.services) {
        service.rate *= server.servers / busy;
      }
    }
  }
}
