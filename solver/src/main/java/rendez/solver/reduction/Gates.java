package rendez.solver.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Caveat;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Policies;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Where each entry is served, and what makes it other than one queue that is always open. */
final class Gates {
  /** What is known of one entry. */
  private static final class Gate {
    final List<List<Step>> bodies = new ArrayList<>();
    final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);

    /** How many of the places where its task waits for calls offer it. */
    int offers;

    /** Whether some accept names one member of it, if it is a family. */
    boolean byMember;
  }

  private final Plans plans;
  private final Map<List<String>, Gate> gates = new HashMap<>();
  private final Map<String, Integer> waits = new HashMap<>();
  private final Set<Step> inSelect = Collections.newSetFromMap(new IdentityHashMap<>());

  Gates(Plans plans) {
    this.plans = plans;
    Steps.forEachByActor(plans.program(), this::note);
    for (Actor actor : plans.program().actors()) {
      if (actor instanceof Actor.Protected object) {
        object.operations().forEach(operation -> note(object, operation));
      }
      for (Entry entry : actor.entries()) {
        Gate gate = gate(actor, entry.id());
        if (gate.offers < waits.getOrDefault(actor.name(), 0)
            || (gate.byMember && entry.members() > 1)) {
          gate.caveats.add(Caveat.ORDER);
        }
        if (entry.isShared() && actor.instances().count() > 1) {
          gate.caveats.add(Caveat.OVERLAP);
        }
      }
    }
  }

  /** The body of each of its accepts, or of the operation. */
  List<List<Step>> bodies(Actor actor, String entry) {
    return gate(actor, entry).bodies;
  }

  Set<Caveat> caveats(Actor actor, String entry) {
    return gate(actor, entry).caveats;
  }

  private Gate gate(Actor actor, String entry) {
    return gates.computeIfAbsent(List.of(actor.name(), entry), key -> new Gate());
  }

  private void note(Actor.Protected object, Operation operation) {
    Gate gate = gate(object, operation.entry().id());
    gate.bodies.add(operation.body());
    if (operation.barrier() != null) {
      guard(gate, operation.barrier().open());
    }
    if (operation.readOnly()
        && plans.program().policies().locking() == Policies.Locking.CONCURRENT_READERS) {
      gate.caveats.add(Caveat.OVERLAP);
    }
  }

  private void note(Actor actor, Step step) {
    if (step instanceof Step.Select select) {
      List<Step.Accept> accepts = new ArrayList<>();
      for (Alternative alternative : select.alternatives()) {
        if (alternative instanceof Alternative.Accepting accepting) {
          accepts.add(accepting.accept());
          guard(gate(actor, accepting.accept().entry()), accepting.guard());
        }
      }
      inSelect.addAll(accepts);
      offer(actor, accepts, select.isFair());
    } else if (step instanceof Step.Accept accept) {
      gate(actor, accept.entry()).bodies.add(accept.body());
      if (!inSelect.contains(accept)) {
        offer(actor, List.of(accept), false);
      }
    }
  }

  private void guard(Gate gate, Expr open) {
    if (plans.values().of(open).constant().orElse(0) == 0) {
      gate.caveats.add(Caveat.GUARD);
    }
  }

  /** An accept for start-up or shutdown holds up no steady call. */
  private void offer(Actor actor, List<Step.Accept> accepts, boolean fair) {
    Set<String> entries = new HashSet<>();
    for (Step.Accept accept : accepts) {
      entries.add(accept.entry());
      gate(actor, accept.entry()).byMember |= !fair && !(accept.member() instanceof Expr.Member);
    }
    if (entries.stream().anyMatch(plans.of(actor.name()).services()::containsKey)) {
      waits.merge(actor.name(), 1, Integer::sum);
      entries.forEach(entry -> gate(actor, entry).offers++);
    }
  }
}
