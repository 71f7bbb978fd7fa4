package rendez.extractor.occam.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import rendez.solver.model.Expr;

/** Joins the channel ends that are sent in messages to the variables that receive them. */
final class Movements {
  /** A place in the messages on a channel. */
  private record Place(int channel, String place) {}

  private Movements() {}

  /** A channel that has moved may carry others, so this goes on until nothing is new. */
  static void follow(Sketch sketch) {
    Channels channels = sketch.channels();
    Map<Place, Integer> passengers = new LinkedHashMap<>();
    for (Use use : sketch.uses.values()) {
      use.carried.forEach((place, end) -> board(channels, use, place, end, passengers));
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      Map<Place, Integer> merged = new HashMap<>();
      for (Map.Entry<Place, Integer> one : passengers.entrySet()) {
        Place place = new Place(channels.identity(one.getKey().channel()), one.getKey().place());
        grown |=
            channels.join(one.getValue(), merged.computeIfAbsent(place, unused -> one.getValue()));
      }
    }
  }

  private static void board(
      Channels channels, Use use, String place, Expr end, Map<Place, Integer> passengers) {
    for (Point point : use.reach.points(use.channel, end)) {
      int[] moved = channels.numbers(point, end);
      if (moved.length > 0) {
        Arrays.stream(moved).forEach(one -> channels.join(one, moved[0]));
        for (int carrier : channels.numbers(point, use.channel)) {
          channels.join(
              moved[0], passengers.computeIfAbsent(new Place(carrier, place), unused -> moved[0]));
        }
      }
    }
  }
}
