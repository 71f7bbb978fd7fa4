package rendez.extractor.occam.network;

import rendez.solver.model.Expr;
import java.util.HashMap;
import java.util.Map;

/** Joins the channel ends that are sent in messages to the variables that receive them. */
final class Movements {
  private record Place(int channel, String place) {}

  private Movements() {}

  /** A channel that has moved may carry others, so this goes on until nothing is new. */
  static void follow(Sketch sketch) {
    Channels channels = sketch.channels();
    for (boolean grown = true; grown; ) {
      grown = false;
      Map<Place, Integer> passengers = new HashMap<>();
      for (Use use : sketch.uses.values()) {
        for (Map.Entry<String, Expr> end : use.carried.entrySet()) {
          for (Point point : use.reach.points(use.channel, end.getValue())) {
            for (int carrier : channels.numbers(point, use.channel)) {
              Place place = new Place(channels.identity(carrier), end.getKey());
              for (int moved : channels.numbers(point, end.getValue())) {
                grown |= channels.join(moved, passengers.computeIfAbsent(place, unused -> moved));
              }
            }
          }
        }
      }
    }
  }
}
