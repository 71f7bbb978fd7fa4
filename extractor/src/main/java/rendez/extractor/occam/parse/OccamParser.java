package rendez.extractor.occam.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;

/** Parses occam. Whatever is wrong with a file is among its diagnostics. */
public final class OccamParser {
  private OccamParser() {}

  /** Parses the occam files of a tree on all cores, and the sources of the libraries they use. */
  public static OccamSources parse(SourceTree tree, Inputs inputs) {
    List<SourceFile> own = tree.only(Language.OCCAM).files();
    Includes includes = new Includes(own, tree.layout(), tree.limits());
    Set<String> met =
        own.stream().map(SourceFile::name).collect(Collectors.toCollection(HashSet::new));
    List<OccamFile> files = new ArrayList<>();
    List<SourceFile> round = own;
    while (!round.isEmpty()) {
      List<OccamFileParser.Result> parsers = new Batch(includes, inputs.defines()).parse(round);
      parsers.forEach(one -> files.add(one.file()));
      List<SourceFile> used = new ArrayList<>();
      for (String name :
          parsers.stream().flatMap(one -> one.libraries().stream()).sorted().toList()) {
        if (met.add(name)) {
          used.add(includes.text(name));
        }
      }
      round = used;
    }
    List<OccamFile> judged = judgedWhereIncluded(files);
    return new OccamSources(
        judged.subList(0, own.size()), judged.subList(own.size(), judged.size()), includes.texts());
  }

  /** A fragment may need its includer's defines and surroundings, so what is found there counts. */
  private static List<OccamFile> judgedWhereIncluded(List<OccamFile> files) {
    Set<String> included = new HashSet<>();
    files.forEach(file -> included.addAll(file.includes()));
    Set<String> sound = new HashSet<>();
    for (OccamFile file : files) {
      if (file.parsed() && !included.contains(file.name())) {
        sound.addAll(file.includes());
      }
    }
    return files.stream()
        .map(
            file ->
                sound.contains(file.name())
                    ? new OccamFile(
                        file.name(),
                        file.lines(),
                        true,
                        file.specifications(),
                        file.processes(),
                        file.includes(),
                        file.comments(),
                        List.of())
                    : file)
        .toList();
  }
}
