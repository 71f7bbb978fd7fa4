package rendez.solver.model;

import java.util.Locale;

/** A way to solve a model. */
public enum Method {
  /** The most accurate method that suits the model. */
  AUTO,
  /** The approximation of Woodside 1995. */
  SRN,
  /** The Markov chain of a network. */
  EXACT,
  /** Discrete-event simulation. */
  SIMULATE;

  /** The name that users see. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
