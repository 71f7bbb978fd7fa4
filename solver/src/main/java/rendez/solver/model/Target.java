package rendez.solver.model;

/**
 * What a call or requeue names. An unknown instance or member is drawn at random.
 *
 * @param entry an {@link Entry#id} of the actor
 */
public record Target(String actor, Expr instance, String entry, Expr member) {}
