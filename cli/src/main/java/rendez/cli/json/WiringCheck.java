package rendez.cli.json;

import java.util.Set;
import java.util.stream.Collectors;
import rendez.solver.model.Actor;
import rendez.solver.model.Link;
import rendez.solver.model.Program;
import rendez.solver.model.Wiring;

/** Checks that a saved program's links make sense, and name what it has. */
final class WiringCheck {
  private WiringCheck() {}

  static void check(Program program, Set<String> processors) throws Flaw {
    Wiring wiring = program.wiring();
    if (wiring == null) {
      return;
    }
    for (Link link : wiring.links()) {
      String fault = link.fault();
      if (fault != null) {
        throw new Flaw("for the link " + link.name() + ", " + fault);
      }
      find(processors, link.one(), "processor", "the link " + link.name());
      find(processors, link.other(), "processor", "the link " + link.name());
    }
    Set<String> objects =
        program.actors().stream()
            .filter(Actor.Protected.class::isInstance)
            .map(Actor::name)
            .collect(Collectors.toSet());
    for (Wiring.Home home : wiring.homes()) {
      find(objects, home.object(), "protected object", "a home");
      find(processors, home.processor(), "processor", "the home of " + home.object());
    }
  }

  private static void find(Set<String> known, String name, String what, String user) throws Flaw {
    if (!known.contains(name)) {
      throw new Flaw("%s names \"%s\", but there is no such %s.".formatted(user, name, what));
    }
  }
}
