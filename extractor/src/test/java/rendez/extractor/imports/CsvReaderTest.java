package rendez.extractor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static Recording read(String rows) throws ProfileException {
    return ProfileText.read("t.csv", rows.replace(" / ", "\n"), Scales.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,time,unit,count / Decode,1234.5,us,2000",
        "Decode,1234.5,us,2000",
        "Decode,1.2345 ms,2000",
        "name,time,count / -,[ms],- / Decode,1.2345,2000",
        "Count,Unit,Time,Function / 2000,ms,1.2345,Decode",
        "name;time;unit;count / Decode;1.234,5;\u00b5s;2.000",
        "Name\tTime (\u03bcs)\tCalls / Decode\t1 234,5\t2\u00a0000",
        "sep=| / name|time_us|count / Decode|1'234.5|2'000",
        "Timings, bench 3 / ,,, / name,time,unit,count / \"Decode\",\"1,234.5\",us,\"2,000\" / ,,,",
        "name,total,unit,count / Decode,2.469,s,2000 / Total,2.469,s,2000",
        "name,total ms,mean ms,max ms,calls,note / Decode,2469,1.2345,7,2000,\"a \"\"b\"\"\nc\"",
        "# by hand / name , seconds , count / Decode , 1.2345E-03 , 2000.0",
        ";name;time [ms];count / ;Decode;1,2345;2000"
      })
  void everyWayOfSavingATableGivesTheSameRow(String rows) throws ProfileException {
    Recording table = read(rows);

    assertThat(table.stated()).hasSize(1);
    assertThat(table.stated().get(0).seconds()).isCloseTo(1234.5e-6, within(1e-12));
    assertThat(table.counts()).isEqualTo(Map.of(Spot.named("Decode"), 2000.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/a.adb:12,3,ms", "file,line,time,unit / src/a.adb,12,3,ms"})
  void aRowMayNameALine(String rows) throws ProfileException {
    assertThat(read(rows).stated().get(0).spot()).isEqualTo(new Spot("", "src/a.adb", 12));
  }

  @Test
  void otherRowsSettleWhatAMarkMeans() throws ProfileException {
    assertThat(read("A;1.250;s / B;0,5;s").stated().get(0).seconds()).isEqualTo(1250);
    assertThat(read("A;1.250;s / B;0.5;s").stated().get(0).seconds()).isEqualTo(1.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,time / A,3                  | t.csv:2: the time '3' has no unit
          A,3,mm                           | t.csv:1: 'mm' is not a unit of time
          name,time ms / A,3 us            | t.csv:2: the time is in both us and ms
          A,3,ms / B,-3,ms                 | t.csv:2: '-3' is not a time
          A,3,ms / B,,ms                   | t.csv:2: this row has neither a time nor a count
          A,3,ms,1.5                       | t.csv:1: the count '1.5' is not a whole number
          A;1.250;ms                       | t.csv:1: the mark in '1.250' may start decimals
          name,time,unit / A,1,5,ms        | t.csv:2: this row has more than 3 cells
          name,total,unit / A,3,ms         | t.csv:2: a total needs a count
          name,tiem,unit,count / A,3,ms,2  | t.csv:1: no column holds the time
          name,WCET (us),count / A,3,2     | t.csv:1: no column holds the time
          name,time,mean,unit / A,3,4,ms   | t.csv:1: two columns hold the time
          Wer;Dauer / A;3 ms               | t.csv:1: this row is neither a known header
          A,3,ms / "B,4,ms                 | t.csv:2: a quotation mark is never closed
          name,time,unit                   | t.csv: the table has a header and no rows
          Dear reader                      | t.csv: this is not a profile that rendez knows
          """)
  void aFaultIsNamedWithItsLine(String rows, String message) {
    assertThatThrownBy(() -> read(rows)).hasMessageStartingWith(message);
  }
}
