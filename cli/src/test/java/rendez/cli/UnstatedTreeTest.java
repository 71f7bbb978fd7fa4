package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer gets from a tree as it is, with nothing stated. */
class UnstatedTreeTest {
  @TempDir Path directory;

  private double serviceOf(String expression) throws IOException {
    String source =
        """
        with Interfaces; use Interfaces;
        procedure Main is
           protected P is procedure Mix; private X : Unsigned_32 := 1; end P;
           protected body P is
              procedure Mix is
              begin
                 for I in 1 .. 1_000 loop X := %s; end loop;
              end Mix;
           end P;
        begin
           P.Mix;
        end Main;
        """
            .formatted(expression);
    return Project.figure(new Project(directory).source(source).report(), "P.Mix", "service");
  }

  @Test
  void aShiftOrConversionCostsNoMoreThanAnOperator() throws IOException {
    assertThat(serviceOf("Shift_Left (X, 1)")).isLessThanOrEqualTo(serviceOf("X * 2"));
    assertThat(serviceOf("Unsigned_32 (I)")).isLessThanOrEqualTo(serviceOf("X * 2"));
    assertThat(serviceOf("Scramble (X, 1)")).isGreaterThan(5 * serviceOf("X * 2"));
  }

  @Test
  void theVerdictSaysThatOneOfTwoProgramsOfOneNameIsLeftOut() throws IOException {
    for (String name : List.of("first", "second")) {
      new Project(Files.createDirectory(directory.resolve(name))).source(Project.SHOP);
    }
    String report = Run.rendez("analyze", directory, "--max-calls", "1000").out();
    assertThat(report.substring(0, report.indexOf("\n\n"))).contains("Incomplete: 1 unit had to");
  }
}
