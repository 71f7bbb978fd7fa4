package rendez.cli.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.StatedProcessor;

/** All that a program is extracted from. */
public record Version(SourceTree tree, Inputs inputs) {
  /** With the files that it includes, so that edits to those are seen too. */
  public static Version of(SourceTree tree, Inputs inputs) {
    return new Version(Extractor.withIncluded(tree, inputs), inputs);
  }

  Language language() {
    return Extractor.language(tree, inputs.main());
  }

  Version only(Language language) {
    return new Version(tree.only(language), inputs);
  }

  /** With each file's text as {@code text} gives it. */
  Version withTexts(Function<SourceFile, String> text) {
    return with(
        tree.files().stream()
            .map(file -> new SourceFile(file.name(), text.apply(file), file.symbols()))
            .toList());
  }

  Version with(List<SourceFile> files) {
    return new Version(tree.withFiles(files), inputs);
  }

  Version with(List<Stated> values, List<StatedProcessor> processors) {
    Configuration old = inputs.configuration();
    return new Version(
        tree,
        new Inputs(
            inputs.main(),
            inputs.defines(),
            inputs.profiles(),
            inputs.recordings(),
            new Configuration(old.file(), values, processors, old.sharedCores())));
  }

  /** Only the files whose text the other does not have, under any name. */
  Version notIn(Version other) {
    Set<String> texts =
        other.tree.files().stream().map(SourceFile::text).collect(Collectors.toSet());
    return with(tree.files().stream().filter(file -> !texts.contains(file.text())).toList());
  }

  Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    tree.files().forEach(file -> texts.put(file.name(), file.text()));
    return texts;
  }
}
