package rendez.extractor.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Orders files that look like versions of one unit, since the first of them is the one used. */
final class Alternatives {
  private static final Pattern LAST_WORD = Pattern.compile("[-_]([a-z0-9]+)$");

  private Alternatives() {}

  /** In order of name, except that versions of one unit swap places to put the likeliest first. */
  static List<SourceFile> ordered(List<SourceFile> files) {
    List<SourceFile> byName =
        files.stream().sorted(Comparator.comparing(SourceFile::name)).toList();
    Map<String, List<SourceFile>> versions =
        byName.stream()
            .collect(
                Collectors.groupingBy(
                    Alternatives::commonName, Collectors.toCollection(ArrayList::new)));
    Map<String, Iterator<SourceFile>> queues = new HashMap<>();
    versions.forEach(
        (name, group) -> {
          group.sort(Comparator.comparing(SourceFile::name, Platform.LIKELIEST_FIRST));
          queues.put(name, group.iterator());
        });
    return byName.stream()
        .map(file -> requireNonNull(queues.get(commonName(file))).next())
        .toList();
  }

  /** {@code io.adb} for {@code linux/io.adb}, {@code io__gnat.adb} and {@code io-win32.adb}. */
  private static String commonName(SourceFile file) {
    String name = file.name().substring(file.name().lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String stem = name.substring(0, dot);
    Matcher last = LAST_WORD.matcher(stem);
    if (stem.contains("__")) {
      stem = stem.substring(0, stem.indexOf("__"));
    } else if (last.find() && Platform.of(last.group(1)) != Platform.ANY) {
      stem = stem.substring(0, last.start());
    }
    return stem + name.substring(dot);
  }
}
