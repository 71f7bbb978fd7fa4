package rendez.solver.simulate;

/** What the jobs of one background load did over some stretch of simulated time. */
final class JobTally {
  double arrived;
  double served;

  /** The processor time that they had. */
  double busy;

  /** The sum of the times for which they were running or waiting. */
  double present;

  void addAll(JobTally other) {
    arrived += other.arrived;
    served += other.served;
    busy += other.busy;
    present += other.present;
  }
}
