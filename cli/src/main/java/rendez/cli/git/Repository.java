package rendez.cli.git;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rendez.extractor.source.TextDecoder;

/**
 * A work tree's repository, read with git's plumbing. These commands run no hook or filter, and are
 * not allowed to fetch.
 *
 * @param scratch a directory for what git is given to read
 */
record Repository(Path root, Path scratch) {
  /** A file, link or submodule of a commit. */
  record Item(String mode, String id, String path) {
    boolean isLink() {
      return mode.equals("120000");
    }

    boolean isSubmodule() {
      return mode.equals("160000");
    }
  }

  /** Takes the content of an item. */
  interface Sink {
    void accept(Item item, byte[] content) throws IOException;
  }

  private record Reply(int status, String out, String err) {}

  /** The commit that a revision names. {@code A...B} is where the two part; B may be left out. */
  Optional<String> commit(String revision) throws IOException, GitException {
    int dots = revision.indexOf("...");
    if (dots > 0) {
      String other = revision.substring(dots + 3);
      Optional<String> left = commit(revision.substring(0, dots));
      Optional<String> right = commit(other.isEmpty() ? "HEAD" : other);
      return left.isEmpty() || right.isEmpty()
          ? Optional.empty()
          : id(run("", "merge-base", left.get(), right.get()));
    }
    // In two steps, since a suffix would become part of the pattern in :/text.
    Optional<String> object =
        id(run("", "rev-parse", "--verify", "-q", "--end-of-options", revision));
    return object.isEmpty()
        ? object
        : id(run("", "rev-parse", "--verify", "-q", object.get() + "^{commit}"));
  }

  private static Optional<String> id(Reply reply) {
    return Optional.of(reply.out().strip())
        .filter(id -> reply.status() == 0 && id.matches("[0-9a-f]{40,64}"));
  }

  boolean isShallow() throws IOException, GitException {
    return answer("rev-parse", "--is-shallow-repository").strip().equals("true");
  }

  List<Item> items(String commit) throws IOException, GitException {
    return Pattern.compile("(\\d+) \\w+ (\\w+)\t([^\0]+)\0")
        .matcher(answer("ls-tree", "-r", "-z", "--full-tree", commit))
        .results()
        .map(item -> new Item(item.group(1), item.group(2), item.group(3)))
        .toList();
  }

  /** Those of these paths that git is told to ignore. */
  List<String> ignored(List<String> paths) throws IOException, GitException {
    String input = paths.stream().map(path -> "./" + path + "\0").collect(Collectors.joining());
    return Pattern.compile("\0")
        .splitAsStream(run(input, "check-ignore", "-z", "--stdin").out())
        .filter(path -> !path.isEmpty())
        .toList();
  }

  void read(List<Item> items, Sink sink) throws IOException, GitException {
    String ids = items.stream().map(item -> item.id() + "\n").collect(Collectors.joining());
    Process git = start(ids, "cat-file", "--batch");
    try (InputStream in = new BufferedInputStream(git.getInputStream())) {
      for (Item item : items) {
        String[] header = line(in).split(" ", -1);
        if (header.length != 3) {
          throw new GitException(
              "the repository lacks the base's "
                  + item.path()
                  + ". If it is a partial clone, clone it without --filter.");
        }
        sink.accept(item, in.readNBytes(Integer.parseInt(header[2])));
        in.skipNBytes(1);
      }
    } finally {
      git.destroy();
      git.onExit().join();
    }
  }

  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private String answer(String... arguments) throws IOException, GitException {
    Reply reply = run("", arguments);
    if (reply.status() != 0) {
      throw new GitException("git cannot read " + root + ": " + reply.err().strip());
    }
    return reply.out();
  }

  private Reply run(String input, String... arguments) throws IOException, GitException {
    Process git = start(input, arguments);
    try (InputStream in = git.getInputStream()) {
      String out = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      int status = git.onExit().join().exitValue();
      return new Reply(status, out, TextDecoder.decode(Files.readAllBytes(scratch.resolve("err"))));
    }
  }

  private Process start(String input, String... arguments) throws IOException, GitException {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectInput(Files.writeString(scratch.resolve("in"), input).toFile())
            .redirectError(scratch.resolve("err").toFile());
    Map<String, String> environment = builder.environment();
    // A hook that runs rendez has these set, for a repository that need not be this one.
    environment.keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    environment.putAll(Map.of("GIT_OPTIONAL_LOCKS", "0", "GIT_ALLOW_PROTOCOL", "", "LC_ALL", "C"));
    try {
      return builder.start();
    } catch (IOException e) {
      throw new GitException("git is needed to read a revision, and could not be started.");
    }
  }
}
