package rendez.solver.model;

import java.util.List;

/**
 * The links between a program's processors.
 *
 * @param homes where the protected objects are. One that has no home is as near to all its callers.
 */
public record Wiring(List<Link> links, List<Home> homes) {
  /** The processor that holds a protected object. */
  public record Home(String object, String processor) {}
}
