package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Libraries, interrupts and input: load that comes from outside the source tree. */
class OutsideWorldTest {
  private static final String SPOOLER =
      """
      generic
         type Page is private;
      package Spooler is
         procedure Print (P : Page); %s
      end Spooler;
      package body Spooler is
         task Printer is entry Take; end;
         task body Printer is begin
            loop
               select
                  accept Take do delay 0.001; end;
                  delay 0.003;
               or terminate;
               end select;
            end loop;
         end;
         procedure Print (P : Page) is begin Printer.Take; end;
      end Spooler;
      """;

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private JsonNode analyze() throws IOException {
    return Run.rendez("analyze", folder, "--format", "json").json("report");
  }

  private static List<String> ids(JsonNode report) {
    return report.get("diagnostics").findValuesAsText("id");
  }

  @Test
  void aLibraryWithNoCallersGivesItsServersCapacitiesAndSaysHowToLoadIt() throws IOException {
    write("spooler.ada", SPOOLER.formatted(""));
    JsonNode capacity = analyze().at("/capacities/0");
    assertThat(capacity.get("server").asText()).isEqualTo("Spooler.Printer");
    assertThat(capacity.get("service").asDouble()).isCloseTo(0.001, withinPercentage(1));
    assertThat(capacity.get("capacity").asDouble()).isCloseTo(250, withinPercentage(1));
    assertThat(Run.rendez("analyze", folder).out())
        .startsWith("This is a library")
        .contains("-- rendez: rate 200/s", "Servers, slowest entry first");
  }

  /** M/D/1 at half load waits half a service time. */
  @Test
  void aRateGivesALibraryAPoissonLoad() throws IOException {
    write("spooler.ada", SPOOLER.formatted("-- rendez: rate 125/s"));
    JsonNode call = analyze().at("/calls/0");
    assertThat(call.get("caller").asText()).isEqualTo("Callers of Spooler.Print");
    assertThat(call.get("throughput").asDouble()).isCloseTo(125, withinPercentage(2));
    assertThat(call.get("wait").asDouble()).isCloseTo(0.002, withinPercentage(5));
  }

  @Test
  void theMainsOfTestsAndExamplesDoNotHideALibrary() throws IOException {
    write("src/spooler.ada", SPOOLER.formatted(""));
    write("tests/check.adb", "procedure Check is begin delay 1.0; end;");
    write("examples/demo.adb", "procedure Demo is begin delay 2.0; end;");
    assertThat(ids(analyze())).containsExactly("other-mains", "no-main");
    assertThat(Run.rendez("analyze", folder, "--main", "demo.adb").out())
        .contains("ends, after about 2.00 s");
  }

  @Test
  void aMainThatOnlyHasALibraryCompiledIsPassedOver() throws IOException {
    write("spooler.ada", SPOOLER.formatted(""));
    write("compile_all.adb", "with Spooler; procedure Compile_All is begin null; end;");
    assertThat(analyze().get("tasks").findValuesAsText("name")).contains("Spooler.Printer");
  }

  @ParameterizedTest
  @CsvSource({"'', 100, assumed-rate", "-- rendez: rate 40/s, 40, ''"})
  void anInterruptHandlerIsASourceOfLoad(String annotation, double rate, String id)
      throws IOException {
    write(
        "main.adb",
        """
        procedure Main is
           protected Uart is
              procedure Handle with Attach_Handler => 10; %s
              entry Read;
           private Ready : Boolean := False; end;
           protected body Uart is
              procedure Handle is begin Ready := True; end; entry Read when Ready is begin Ready := False; end;
           end;
        begin loop Uart.Read; end loop; end;
        """
            .formatted(annotation));
    JsonNode report = analyze();
    assertThat(report.at("/calls/1/delay").asDouble()).isCloseTo(1 / rate, withinPercentage(3));
    assertThat(String.join("", ids(report))).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource({"'', 10, assumed-sleep", "-- rendez: time 2s, 0.5, ''"})
  void readingTheTerminalIsAWaitThatTheUserIsAskedFor(String annotation, double rate, String id)
      throws IOException {
    write(
        "main.adb",
        """
        with Ada.Text_IO; use Ada.Text_IO;
        procedure Main is
           task S is entry A; end; task body S is begin loop accept A; end loop; end;
           Line : String (1 .. 80); Last : Natural; Script : File_Type;
        begin loop
           Get_Line (Line, Last); %s
           Get_Line (Script, Line, Last);
           S.A;
        end loop; end;
        """
            .formatted(annotation));
    JsonNode report = analyze();
    assertThat(report.at("/calls/0/throughput").asDouble()).isCloseTo(rate, withinPercentage(3));
    assertThat(String.join("", ids(report))).isEqualTo(id);
  }

  @Test
  void aCallbackGivenToOutsideCodeIsListed() throws IOException {
    write(
        "main.adb",
        """
        package Site is protected Hits is procedure Add; end; procedure Serve; end;
        package body Site is
           protected body Hits is procedure Add is null; end;
           procedure Serve is begin Hits.Add; end;
        end;
        with Site, Web; procedure Main is begin Web.Start (Site.Serve'Access); end;
        """);
    JsonNode call = analyze().at("/calls/0");
    assertThat(List.of(call.get("line").asInt(), call.get("throughput").asInt()))
        .containsExactly(4, 0);
  }
}
