package rendez.extractor.ada.relevance;

import java.util.List;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Entity;

/**
 * The code that a program may run. Unlike a {@link Relevance}, it does not hold on to the reasons,
 * which take a third of the memory of a large program.
 *
 * @param actions every action that anything may run, in no order
 * @param kept those of them that the model keeps, which include all tasking
 * @param units the subprograms that anything may call, and the types that it may create
 */
public record Reached(List<Action> actions, List<Action> kept, Set<Entity> units) {}
