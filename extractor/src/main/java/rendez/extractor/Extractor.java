package rendez.extractor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.OccamExtractor;
import rendez.extractor.occam.parse.OccamParser;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;

/** From a source tree in either language to a program. */
public final class Extractor {
  private Extractor() {}

  public static Extraction extract(SourceTree tree, Inputs inputs) throws ExtractionException {
    if (language(tree, inputs.main()) == Language.OCCAM) {
      return Salvage.extract(
          tree.only(Language.OCCAM), part -> OccamExtractor.extract(part, inputs));
    }
    SourceTree ada = tree.only(Language.ADA);
    if (ada.files().size() == tree.files().size() || inputs.main() != null) {
      return Salvage.extract(ada, part -> AdaExtractor.extract(part, inputs));
    }
    String choice = "To analyse the occam, name its top PROC or its file with --main.";
    Diagnostic mixed =
        ExtractionProblem.TWO_LANGUAGES.at(
            null, "This tree holds both Ada and occam, and only the Ada is read. " + choice);
    try {
      return Salvage.extract(ada.with(mixed), part -> AdaExtractor.extract(part, inputs));
    } catch (ExtractionException e) {
      throw new ExtractionException(
          requireNonNull(e.getMessage()).stripTrailing()
              + "\nThis tree holds both Ada and occam. "
              + choice);
    }
  }

  /** Plans the probes for an Ada tree. {@code problems} hears of what could not be read. */
  public static Instrumentation instrument(
      SourceTree tree, Inputs inputs, Consumer<Diagnostic> problems) throws ExtractionException {
    return new Salvage().run(tree, part -> AdaExtractor.instrument(part, inputs, problems));
  }

  /** The parts of the tree that can be named. */
  public static Outline outline(SourceTree tree, Inputs inputs) {
    return language(tree, inputs.main()) == Language.OCCAM
        ? OccamExtractor.outline(tree.only(Language.OCCAM), inputs)
        : AdaExtractor.outline(tree.only(Language.ADA), inputs);
  }

  /** A tree with both languages is Ada, unless {@code main} names something of the occam alone. */
  public static Language language(SourceTree tree, @Nullable String main) {
    SourceTree occam = tree.only(Language.OCCAM);
    if (occam.files().isEmpty()) {
      return Language.ADA;
    }
    SourceTree ada = tree.only(Language.ADA);
    boolean named =
        main != null
            && declares(occam, "PROC|CONFIG", main)
            && !declares(ada, "(?i:procedure|function)", main);
    return named || ada.files().isEmpty() ? Language.OCCAM : Language.ADA;
  }

  /** The same tree, with the occam files that it includes from beside its files or from -I. */
  public static SourceTree withIncluded(SourceTree tree, Inputs inputs) {
    boolean closed =
        tree.layout().includes().isEmpty()
            && tree.layout().starts().stream().allMatch(Files::isDirectory);
    if (closed || language(tree, inputs.main()) == Language.ADA) {
      return tree;
    }
    List<SourceFile> files = new ArrayList<>(tree.files());
    files.addAll(OccamParser.parse(tree, inputs).included());
    return tree.withFiles(files);
  }

  private static boolean declares(SourceTree tree, String keywords, String name) {
    Pattern heading =
        Pattern.compile("\\b(?:" + keywords + ")\\s+(?i:" + Pattern.quote(name) + ")(?![\\w.])");
    return tree.files().stream()
        .anyMatch(
            file ->
                FileNames.endsWith(file.name(), name)
                    || FileNames.endsWith(name, file.name())
                    || heading.matcher(file.text()).find());
  }
}
