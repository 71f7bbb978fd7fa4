package rendez.solver.reduction;

/** The mean time that a message takes on links, from one actor to another or back. */
public interface Transit {
  Transit NONE = (caller, server) -> 0;

  double between(String caller, String server);
}
