package rendez.extractor.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one or more files of one format hold. Readers fill it, and equal keys add up. */
public final class Recording {
  /** The formats, those with the more faithful times first. */
  public enum Format {
    PERF("perf script"),
    FOLDED("folded stacks"),
    GPROF("gprof"),
    CALLGRIND("callgrind"),
    GCOV_JSON("gcov JSON"),
    GCOV("gcov"),
    CSV("CSV");

    private final String title;

    Format(String title) {
      this.title = title;
    }
  }

  /**
   * Where time went, without the time of any callee.
   *
   * @param thread the name of the thread, or nothing
   * @param spots the running code, and then as many of its callers as are known
   */
  public record Chain(String thread, List<Spot> spots) {}

  /** The calls from one place to one subprogram. */
  public record Arc(Spot caller, String callee) {}

  /** How many calls went along an arc, and their seconds with all callees; 0 if not known. */
  public record Crossings(double count, double inclusive) {
    Crossings plus(Crossings other) {
      return new Crossings(count + other.count, inclusive + other.inclusive);
    }
  }

  /**
   * A time that a user gives for each execution, with all callees.
   *
   * @param executions how many it is the mean of; 1 if that is not known
   * @param row the file and line that give it
   */
  public record Stated(Spot spot, double seconds, double executions, String row) {}

  private final Format format;
  private final List<String> files = new ArrayList<>();
  private final Map<Chain, Double> times = new LinkedHashMap<>();
  private final Map<Arc, Crossings> arcs = new LinkedHashMap<>();
  private final Map<Spot, Double> counts = new LinkedHashMap<>();
  private final Map<Spot, String> texts = new LinkedHashMap<>();
  private final List<Stated> stated = new ArrayList<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private double samples;

  public Recording(Format format, String file) {
    this.format = format;
    files.add(file);
  }

  void addTime(Chain chain, double seconds) {
    times.merge(chain, seconds, Double::sum);
  }

  void addTime(Spot spot, double seconds) {
    addTime(new Chain("", List.of(spot)), seconds);
  }

  void addArc(Arc arc, Crossings crossings) {
    arcs.merge(arc, crossings, Crossings::plus);
  }

  /** Adds to the calls of a subprogram or, for a spot with no symbol, to the runs of a line. */
  public void addCount(Spot spot, double count) {
    counts.merge(spot, count, Double::sum);
  }

  void addText(Spot line, String text) {
    texts.put(line, text);
  }

  void addStated(Stated time) {
    stated.add(time);
  }

  void addSamples(double number) {
    samples += number;
  }

  /** Notes, in a sentence, what was taken for granted to arrive at seconds. */
  void assume(String sentence) {
    assumptions.add(sentence);
  }

  /** Adds another thread, part or run. */
  public void addAll(Recording other) {
    files.addAll(other.files);
    other.times.forEach(this::addTime);
    other.arcs.forEach(this::addArc);
    other.counts.forEach(this::addCount);
    texts.putAll(other.texts);
    stated.addAll(other.stated);
    assumptions.addAll(other.assumptions);
    samples += other.samples;
  }

  public Format format() {
    return format;
  }

  /** Its files and format, for the start of a message. */
  public String title() {
    String others = files.size() == 2 ? " and " + files.get(1) : "";
    return files.get(0)
        + (files.size() > 2 ? " and " + (files.size() - 1) + " more files" : others)
        + " ("
        + format.title
        + ")";
  }

  /** Seconds of processor time in the whole run. */
  public Map<Chain, Double> times() {
    return Collections.unmodifiableMap(times);
  }

  public double seconds() {
    return times.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public Map<Arc, Crossings> arcs() {
    return Collections.unmodifiableMap(arcs);
  }

  public Map<Spot, Double> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** What stood on each counted line, where the format quotes the source. */
  public Map<Spot, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  public List<Stated> stated() {
    return Collections.unmodifiableList(stated);
  }

  public Set<String> assumptions() {
    return Collections.unmodifiableSet(assumptions);
  }

  /** How many samples the times rest on; 0 if they were not sampled, or it is not known. */
  public double samples() {
    return samples;
  }
}
