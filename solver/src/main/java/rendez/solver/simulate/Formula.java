package rendez.solver.simulate;

/** A compiled expression or length of time. */
interface Formula {
  double of(Activity activity);
}
