package rendez.extractor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Forms of the formats that the recordings of the command-line tests do not have. */
class ProfileTextTest {
  private static final Scales WHOLE_SECONDS = new Scales(1.0, 1.0);

  private static Recording.Chain chain(String thread, Spot... spots) {
    return new Recording.Chain(thread, List.of(spots));
  }

  @Test
  void callgrindKeepsInclusiveCostsApartAndAddsParts() throws ProfileException {
    String part =
        """
        positions: instr line
        events: Dr Ir
        fl=(1) a.adb
        fn=(1) a__outer
        0x10 10 1 5
        cfn=(2) a__inner'2
        calls=4 +32 +20
        +2 +1 9 70
        * * 1 2
        fn=(2)
        +30 30 9 70
        """;

    Recording read = ProfileText.read("cg", part + part, WHOLE_SECONDS);

    Spot call = new Spot("a__outer", "a.adb", 11);
    assertThat(read.seconds()).isEqualTo(2 * (5 + 2 + 70));
    assertThat(read.times()).containsEntry(chain("", call), 4.0);
    assertThat(read.arcs())
        .isEqualTo(Map.of(new Recording.Arc(call, "a__inner"), new Recording.Crossings(8, 140)));
    assertThat(read.counts()).isEqualTo(Map.of(new Spot("a__inner", "a.adb", 30), 8.0));
  }

  @Test
  void perfTakesOneEventAndScalesCycles() throws ProfileException {
    String text =
        """
          my task 2  41/42 [003]  7.000001:     1000 cycles:u:      4d4c a__f+0x32 (/bin/a)
          my task 2  41/42 [003]  7.000002:     3000 instructions:u:      4d4c a__f+0x32 (/bin/a)
        """;

    Recording read = ProfileText.read("perf", text, Scales.DEFAULT);

    assertThat(read.times()).containsOnlyKeys(chain("my task 2", Spot.named("a__f")));
    assertThat(read.seconds()).isCloseTo(300e-9, within(1e-15));
    assertThat(read.assumptions()).singleElement().asString().contains("cycle", "--event-time");
  }

  @Test
  void perfWithoutPeriodsCountsSamples() throws ProfileException {
    String text = "a 41 7.000001: cpu-clock:\n\t4d4c a__f (/bin/a)\n\t4e00 _ada_a (/bin/a)\n\n";

    assertThat(ProfileText.read("perf", text + text, WHOLE_SECONDS).times())
        .isEqualTo(Map.of(chain("a", Spot.named("a__f"), Spot.named("_ada_a")), 2.0));
  }

  @Test
  void eventsThatAreNotTimeAreRefused() {
    String text = "a 41 7.000001: 12 cache-misses: 4d4c a__f (/bin/a)\n";

    assertThatThrownBy(() -> ProfileText.read("perf", text, Scales.DEFAULT))
        .hasMessageContaining("(cache-misses) do not measure time");
  }

  @Test
  void foldedWeightsOfMillionsAreNanoseconds() throws ProfileException {
    Recording read = ProfileText.read("f", "a;_ada_a;a__f 30000000\n", Scales.DEFAULT);

    assertThat(read.seconds()).isCloseTo(0.03, within(1e-12));
    assertThat(read.assumptions()).singleElement().asString().contains("nanoseconds");
  }

  @Test
  void gprofsUnitAndDecimalMarkDoNotMatter() throws ProfileException {
    String text =
        """
          %   cumulative   self              self     total
         time   seconds   seconds    calls  us/call  us/call  name
         75,00      0,30     0,30     1000   300,00   300,00  a__f
         25,00      0,40     0,10                             a__tTKB
        """;

    Recording read = ProfileText.read("gprof", text, Scales.DEFAULT);

    assertThat(read.times()).containsEntry(chain("", Spot.named("a__tTKB")), 0.1);
    assertThat(read.counts()).isEqualTo(Map.of(Spot.named("a__f"), 1000.0));
  }

  @Test
  void gcovCountsALineOfSeveralInstancesOnce() throws ProfileException {
    String text =
        """
                -:    0:Source:g.adb
             1.5k:    2:procedure G is
        ------------------
        a__one:
        function a__one called 500 returned 100% blocks executed 100%
             500*:    2:procedure G is
        ------------------
            #####:    3:null;
        """;

    assertThat(ProfileText.read("gcov", text, Scales.DEFAULT).counts())
        .isEqualTo(
            Map.of(
                new Spot("", "g.adb", 2), 1500.0,
                new Spot("a__one", "g.adb", 2), 500.0,
                new Spot("", "g.adb", 3), 0.0));
  }
}
