package rendez.solver.model;

/** Where a number came from. */
public enum Origin {
  SOURCE,
  ANNOTATION,
  PROFILE,
  ESTIMATE
}
