package rendez.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs many command lines in one JVM, for a shell. A JVM cannot change its directory, so the one
 * that runs the tests could not follow a relative path as the user's does.
 */
final class CommandServer {
  private CommandServer() {}

  /** For each line of input, runs the file "arguments" of a directory and prints the status. */
  public static void main(String[] args) throws IOException {
    Path box = Path.of(args[0]);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    while (requests.readLine() != null) {
      Object[] words = Files.readString(box.resolve("arguments")).split("\0", 0);
      Run run = Run.rendez(words);
      Files.writeString(box.resolve("out"), run.out());
      Files.writeString(box.resolve("err"), run.err());
      System.out.println(run.status());
    }
  }
}
