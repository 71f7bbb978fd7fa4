package rendez.api;

/** A way to solve a model. */
public enum Method {
  /** The most accurate of the others that fits the budget. */
  AUTO,
  /** Simulation by the language's own rules. It alone gives percentiles. */
  SIMULATE,
  /** The Markov chain, where times are exponential and the states are few enough. */
  EXACT,
  /** A fast approximation of the means. */
  SRN
}
