package rendez.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A directory with a main subprogram and a configuration file. */
record Project(Path directory) {
  /** Three clients of a server and of a counter, with nothing annotated. */
  static final String SHOP =
      """
      with Outside; use Outside;
      procedure Main is
         Clients : constant := 3;
         task type Server is
            entry Get (Key : Integer);
            entry Put;
         end Server;
         Store : Server;
         protected Counter is
            procedure Add;
         end Counter;
         task type Client;
         task body Server is
         begin
            loop
               select
                  accept Get (Key : Integer) do
                     Look_Up (Key);
                  end Get;
               or
                  accept Put;
               end select;
            end loop;
         end Server;
         protected body Counter is
            procedure Add is
            begin
               Log;
            end Add;
         end Counter;
         task body Client is
         begin
            loop
               delay Next_Gap;
               Store.Get (1);
               if Cache_Miss then
                  Store.Put;
               end if;
               for I in 1 .. Batch loop
                  Counter.Add;
               end loop;
            end loop;
         end Client;
         Pool : array (1 .. Clients) of Client;
      begin
         null;
      end Main;
      """;

  Project source(String text) throws IOException {
    Files.writeString(directory.resolve("main.adb"), text);
    return this;
  }

  Project config(String text) throws IOException {
    Files.writeString(directory.resolve("rendez.yaml"), text);
    return this;
  }

  Run run(String command, Object... options) {
    return Run.rendez(Stream.concat(Stream.of(command, directory), Stream.of(options)).toArray());
  }

  /** The report of {@code analyze}. */
  JsonNode report(Object... options) throws IOException {
    Stream<Object> usual = Stream.of("--format", "json", "--max-calls", "1e5");
    return run("analyze", Stream.concat(usual, Stream.of(options)).toArray()).json("report");
  }

  /** A figure of the first call whose {@code caller -> server.entry} ends as given. */
  static double figure(JsonNode report, String call, String field) {
    return report
        .get("calls")
        .valueStream()
        .filter(
            row ->
                (row.get("caller").asText()
                        + " -> "
                        + row.get("server").asText()
                        + "."
                        + row.get("entry").asText())
                    .endsWith(call))
        .findFirst()
        .orElseThrow()
        .get(field)
        .asDouble();
  }

  /** What is said about comments and stated values, as {@code line id: message}. */
  static List<String> complaints(JsonNode report) {
    return report
        .get("diagnostics")
        .valueStream()
        .filter(
            found ->
                found
                    .get("id")
                    .asText()
                    .matches(
                        ".*-(name|value|annotation)|nested-time|unresolved-call|(over-)?budget.*"))
        .map(
            found ->
                found.get("line")
                    + " "
                    + found.get("id").asText()
                    + ": "
                    + found.get("message").asText())
        .toList();
  }
}
