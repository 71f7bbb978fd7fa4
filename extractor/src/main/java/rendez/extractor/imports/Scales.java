package rendez.extractor.imports;

import org.jspecify.annotations.Nullable;

/**
 * What turns samples and events into seconds.
 *
 * @param sample the seconds that one sample stands for; null for the default
 * @param event the seconds of one instruction or cycle; null for the default
 */
public record Scales(@Nullable Double sample, @Nullable Double event) {
  public static final Scales DEFAULT = new Scales(null, null);

  /** perf takes 4,000 samples a second unless it is told otherwise. */
  private static final double SAMPLE = 250e-6;

  private static final double EVENT = 0.3e-9;

  double secondsPerSample(Recording recording) {
    if (sample != null) {
      return sample;
    }
    recording.assume(
        "The file does not say how long a sample is, so each is taken as 250 us, perf's default."
            + " Set it with --sample-period.");
    return SAMPLE;
  }

  /** {@code name} is that of the event, in the singular. */
  double secondsPerEvent(Recording recording, String name) {
    if (event != null) {
      return event;
    }
    recording.assume(
        "The file counts events, not time, so each "
            + name
            + " is taken as 0.3 ns. Set it with --event-time.");
    return EVENT;
  }
}
