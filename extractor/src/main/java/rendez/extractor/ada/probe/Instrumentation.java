package rendez.extractor.ada.probe;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.parse.AdaWords;
import rendez.extractor.ada.parse.TreeWords;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.profile.Profile;
import rendez.extractor.profile.Wanted;
import rendez.extractor.source.SourceFile;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;

/** The probes for a program: the changes to its files, and the meaning of what they record. */
public final class Instrumentation {
  private final ProbePlan plan;
  private final Map<String, Edits> edits = new TreeMap<>();

  private final @Nullable Subprogram main;

  /** Plans the probes for the parts of {@code files} that {@code relevance} has reached. */
  public Instrumentation(
      List<ParsedFile> files,
      TreeWords tree,
      Outline outline,
      Partition partition,
      Relevance relevance) {
    Traits traits = new Traits(relevance, outline);
    plan = new ProbePlan(traits, outline);
    main = partition.main();
    Code code = main == null ? null : main.code();

    Set<String> reached = traits.files();
    Set<String> pure = stemsWith(tree.sources(), "pure");
    Set<String> lockFree = stemsWith(tree.sources(), "lock_free");
    Set<String> ambiguous = ambiguousNames(outline);
    for (ParsedFile file : files.stream().sorted(Comparator.comparing(ParsedFile::name)).toList()) {
      if (reached.contains(file.name())) {
        AdaWords words = tree.of(file.name());
        FileProbes probes =
            new FileProbes(
                plan,
                traits,
                words,
                new FileProbes.Rules(
                    code == null ? null : code.span().start(),
                    pure.contains(stem(file.name())),
                    lockFree.contains(stem(file.name())),
                    ambiguous));
        probes.add(file);
        if (!probes.edits.isEmpty()) {
          edits.put(file.name(), probes.edits);
          probes.edits.expand(tree.source(file.name()).text(), words.text());
        }
      }
    }
  }

  /** The file that holds the main subprogram's body; null for a library. */
  public @Nullable String mainFile() {
    Code code = main == null ? null : main.code();
    return code == null ? null : code.span().file();
  }

  /** The main subprogram's full name; null for a library. */
  public @Nullable String mainName() {
    return main == null ? null : main.name();
  }

  /** The names of the files that take probes. */
  public Set<String> files() {
    return edits.keySet();
  }

  /** One of the {@link #files}, with its probes. */
  public byte[] instrument(String file, byte[] original) {
    return requireNonNull(edits.get(file)).apply(original);
  }

  /** The files of the package that the probes call, by name. */
  public Map<String, String> probePackage(ProbePackage.Host host, double seconds) {
    return ProbePackage.files(plan, host, seconds);
  }

  /** The constructs that the probes measure. */
  public Wanted.Lists wanted() {
    return plan.wanted();
  }

  /** The profile of some runs. */
  public Profile profile(List<ProbeData> runs) throws ExtractionException {
    for (ProbeData run : runs) {
      if (run.layout() != plan.layout()) {
        throw new ExtractionException(
            run.name()
                + " was recorded from other sources, or with other options. Give the sources as they were when they were instrumented.");
      }
    }
    return new Evaluation(plan, runs).profile();
  }

  private static Set<String> stemsWith(Collection<SourceFile> sources, String word) {
    Pattern pattern = Pattern.compile("(?im)^(?:(?!--).)*?\\b" + word + "\\b");
    return sources.stream()
        .filter(source -> source.text().toLowerCase(Locale.ROOT).contains(word))
        .filter(source -> pattern.matcher(source.text()).find())
        .map(source -> stem(source.name()))
        .collect(Collectors.toSet());
  }

  /** What the files of a specification and its body have in common. */
  private static String stem(String file) {
    return file.substring(file.lastIndexOf('/') + 1).replaceFirst("(__|_|\\.\\d)?\\.[^.]*$", "");
  }

  /** The overloaded entries, and the units that declare something of their own name. */
  private static Set<String> ambiguousNames(Outline outline) {
    Set<String> seen = new HashSet<>();
    Set<String> ambiguous = new HashSet<>();
    for (Landmark landmark : outline.landmarks()) {
      String name = landmark.unit().toLowerCase(Locale.ROOT);
      String simple = Measurements.simpleName(name);
      boolean callable =
          Set.of(Landmark.Kind.ENTRY, Landmark.Kind.DECLARED_SUBPROGRAM, Landmark.Kind.SUBPROGRAM)
              .contains(landmark.kind());
      if (callable && !seen.add(name)) {
        ambiguous.add(ProbePlan.lastTwo(name));
      }
      if (ProbePlan.lastTwo(name).equals(simple + "." + simple)
          && (callable || landmark.kind() == Landmark.Kind.OBJECT)) {
        ambiguous.add(simple);
      }
    }
    return ambiguous;
  }
}
