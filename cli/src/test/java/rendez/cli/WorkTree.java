package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A git repository whose work tree is edited and compared with its last commit. */
record WorkTree(Path root) {
  static final String SPEC =
      """
      package Shop is
         Buyers : constant := 3;
         task Store is
            entry Get;
         end Store;
         protected Counter is
            procedure Add;
         end Counter;
      end Shop;
      """;

  /** Callers are rare, so a call takes about the 1 ms of the accept body. */
  static final String BODY =
      """
      with Outside; use Outside;
      package body Shop is
         task body Store is
         begin
            loop
               accept Get do
                  Look_Up; -- rendez: time 1ms
               end Get;
               Write_Log; -- rendez: time 4ms
            end loop;
         end Store;
         protected body Counter is
            procedure Add is
            begin
               Tally; -- rendez: time 100us
            end Add;
         end Counter;
      end Shop;
      """;

  static final String MAIN =
      """
      with Shop;
      with Outside; use Outside;
      procedure Main is
         task type Buyer;
         task Auditor;
         task body Buyer is
         begin
            loop
               delay Gap; -- rendez: time exp(1s)
               Shop.Store.Get;
            end loop;
         end Buyer;
         task body Auditor is
         begin
            loop
               delay Gap; -- rendez: time exp(1s)
               Shop.Counter.Add;
            end loop;
         end Auditor;
         Pool : array (1 .. Shop.Buyers) of Buyer;
      begin
         null;
      end Main;
      """;

  /** With the three files in {@code src}, committed. */
  static WorkTree in(Path root) throws IOException {
    Installed.program("git", "git");
    WorkTree change = new WorkTree(root);
    change.git("init", "-q");
    return change
        .write("src/shop.ads", SPEC)
        .write("src/shop.adb", BODY)
        .write("src/main.adb", MAIN)
        .commit();
  }

  WorkTree write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
    return this;
  }

  WorkTree edit(String file, String old, String now) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).contains(old);
    return write(file, text.replace(old, now));
  }

  /** Moves the 4 ms that follow the accept body into it, at line 8. */
  WorkTree slowDown() throws IOException {
    String slow = "Write_Log; -- rendez: time 4ms";
    return edit("src/shop.adb", "end Get;\n         " + slow, "   " + slow + "\n         end Get;");
  }

  WorkTree commit() throws IOException {
    git("add", "-A");
    git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Edit");
    return this;
  }

  String git(String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(root.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    Process git = builder.start();
    String out = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.onExit().join().exitValue()).as(out).isZero();
    return out;
  }

  Run diff(Object base, Object... options) {
    return Run.rendez(
        Stream.concat(
                Stream.of("diff", base, root.resolve("src"), "--max-calls", "2e4"),
                Stream.of(options))
            .toArray());
  }

  JsonNode json(Object base) throws IOException {
    return diff(base, "--format", "json").json("diff");
  }

  /** Each call that is not the same, as {@code entry kind cause...}. */
  List<String> changes(Object base) throws IOException {
    return json(base)
        .get("calls")
        .valueStream()
        .filter(call -> !call.get("kind").asText().equals("same"))
        .map(
            call ->
                call.get("entry").asText()
                    + " "
                    + call.get("kind").asText()
                    + call.get("causes")
                        .valueStream()
                        .map(cause -> " " + cause.get("file").asText() + ":" + cause.get("line"))
                        .collect(Collectors.joining()))
        .toList();
  }
}
