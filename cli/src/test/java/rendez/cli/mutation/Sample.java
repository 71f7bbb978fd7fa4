package rendez.cli.mutation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A good input. Bytes stand in strings as the characters of Latin-1.
 *
 * @param target the one of the {@code files} that is damaged
 * @param command the arguments. In them, {@code @} is the directory of the files, {@code $1} the
 *     first line of the target, and a word such as {@code ANALYZE} one of the {@link Commands}.
 */
record Sample(Map<String, String> files, String target, String command) {
  static Sample of(String name, String text, String command) {
    return new Sample(Map.of(name, text), name, command);
  }

  String text() {
    return Objects.requireNonNull(files.get(target));
  }

  Sample withText(String text) {
    Map<String, String> changed = new HashMap<>(files);
    changed.put(target, text);
    return new Sample(changed, target, command);
  }

  Sample beside(Map<String, String> others) {
    Map<String, String> all = new HashMap<>(others);
    all.putAll(files);
    return new Sample(all, target, command);
  }

  /** The arguments for the files in {@code directory}. */
  List<String> arguments(Path directory) {
    List<String> lines = text().lines().toList();
    List<String> words = new ArrayList<>();
    for (String word : command.strip().split(" +", -1)) {
      int line = word.matches(".*\\$\\d") ? word.charAt(word.length() - 1) - '1' : -1;
      if (line < 0) {
        words.add(word.replace("@", directory.toString()));
      } else if (line < lines.size()) {
        words.add(word.substring(0, word.length() - 2) + lines.get(line));
      }
    }
    return words;
  }

  void write(Path directory) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = directory.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue(), StandardCharsets.ISO_8859_1);
    }
  }
}
