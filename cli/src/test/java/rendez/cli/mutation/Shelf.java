package rendez.cli.mutation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads good inputs from the corpus, the fixtures and the other tests. */
final class Shelf {
  private static final Path ROOT = Path.of(System.getProperty("rendez.root"));
  private static final Pattern TEXT_BLOCK = Pattern.compile("(?s)\"\"\"\\R(.*?)\"\"\"");

  private final List<String> textBlocks = new ArrayList<>();

  Shelf() {
    for (String module : List.of("extractor", "cli")) {
      for (String source : tree(module + "/src/test/java", ".*\\.java").values()) {
        TEXT_BLOCK
            .matcher(source)
            .results()
            .map(block -> block.group(1))
            .filter(text -> !text.contains("%s") && !text.contains("\\u"))
            .map(text -> text.stripIndent().translateEscapes())
            .forEach(textBlocks::add);
      }
    }
  }

  /** The inputs in the tests' own text in which {@code pattern} is found. */
  Stream<String> inTests(String pattern) {
    return textBlocks.stream().filter(Pattern.compile(pattern).asPredicate());
  }

  /** The files below a directory whose paths from it match {@code pattern}, in order of those. */
  static Map<String, String> tree(String directory, String pattern) {
    Path top = ROOT.resolve(directory);
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(top)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = top.relativize(file).toString().replace('\\', '/');
        if (name.matches(pattern)) {
          files.put(name, read(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  static Stream<String> texts(String directory, String pattern) {
    return tree(directory, pattern).values().stream();
  }

  /** Each Ada program below a directory, with all its units in one text. */
  static Stream<String> adaPrograms(String directory) {
    Map<String, String> programs = new TreeMap<>();
    tree(directory, ".*/.*\\.ad[sb]")
        .forEach(
            (name, text) ->
                programs.merge(name.substring(0, name.indexOf('/')), text, String::concat));
    return programs.values().stream();
  }

  private static String read(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}
