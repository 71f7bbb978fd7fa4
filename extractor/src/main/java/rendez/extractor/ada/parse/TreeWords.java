package rendez.extractor.ada.parse;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.source.SourceFile;

/** The words of the files of a tree. A file is tokenised once, when they are first asked for. */
public final class TreeWords {
  private final Map<String, SourceFile> sources = new LinkedHashMap<>();
  private final Map<String, String> defines;
  private final Map<String, AdaWords> words = new HashMap<>();

  public TreeWords(List<SourceFile> files, Map<String, String> defines) {
    files.forEach(file -> sources.put(file.name(), file));
    this.defines = defines;
  }

  public Collection<SourceFile> sources() {
    return sources.values();
  }

  public SourceFile source(String file) {
    return requireNonNull(sources.get(file), file);
  }

  /** The words of a file that has parsed. */
  public AdaWords of(String file) {
    return words.computeIfAbsent(file, unused -> new AdaWords(source(file), defines));
  }
}
