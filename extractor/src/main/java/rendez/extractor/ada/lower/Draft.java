package rendez.extractor.ada.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.StaticValues;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TooManyInstances;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;

/**
 * What lowering has found so far. Access values flow backward through the text as well as forward,
 * so the program is lowered in rounds, until one finds nothing new.
 */
final class Draft {
  /** The type of a variable that holds the address of an object. */
  static final Type ADDRESS =
      Type.special("address", new Form.Access(Type.UNKNOWN, true, Code.ENVIRONMENT));

  /** A model of more steps than this follows no further calls. */
  static final int MOST_STEPS = 3_000_000;

  final Relevance relevance;
  final Annotations annotations;
  final StatedTimes stated;
  final InputLimits limits;

  /** The conditions, loops and delays for which a measured figure goes before the model's own. */
  final Set<Span> computed;

  final Measurements measurements;
  final StaticValues statics = new StaticValues();
  private final Map<Measurements, Costs> costs = new HashMap<>();

  /** The frame of each routine, by everything that tells routines apart. */
  final Map<List<Object>, Routines.Variant> variants = new HashMap<>();

  final Map<Key, Integer> variantCounts = new HashMap<>();
  final Map<List<Object>, Storage> heap = new LinkedHashMap<>();
  final Map<Key, Referent.Closure> closures = new HashMap<>();

  /** The subprograms whose bodies are being lowered. */
  final Set<Subprogram> active = new HashSet<>();

  private final List<Storage> storages = new ArrayList<>();
  private final Map<Type, List<Storage>> actorHolders = new HashMap<>();
  private final Map<String, Integer> names = new HashMap<>();
  private final Set<String> masters = new HashSet<>();
  private int addresses;
  private int declaredActors;
  private int round;
  private boolean changed;
  private boolean lastResort;
  private Output output = new Output();

  /** What one round has written. */
  static final class Output {
    final Map<String, Routine> routines = new LinkedHashMap<>();
    final Set<Row> rows = new LinkedHashSet<>();
    final Deque<Row> pending = new ArrayDeque<>();
    final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    /** The tasking calls for which no object was found. */
    final Set<Span> lost = new HashSet<>();

    /** Whether some access value that is used designated nothing. */
    boolean foundNothing;

    /** Whether objects have been looked for by their type. */
    boolean searched;

    int steps;
    int labels;

    private final Set<String> closedMasters = new HashSet<>();
  }

  Draft(
      Relevance relevance,
      Annotations annotations,
      Measurements measurements,
      Set<Span> computed,
      InputLimits limits) {
    this.limits = limits;
    this.measurements = measurements;
    this.computed = computed;
    this.relevance = relevance;
    this.annotations = annotations;
    this.stated = new StatedTimes(relevance, annotations);
  }

  /** What the profiles say of the code that a row runs. Any task may run a protected body. */
  Measurements measurements(Row row) {
    if (row.measurements == null) {
      Code body = row.taskBody();
      row.measurements =
          body != null || (row.storage == null && row.load() == null)
              ? measurements.seenBy(
                  body == null ? null : body.span(), Measurements.simpleName(row.name))
              : measurements;
    }
    return row.measurements;
  }

  Costs costs(Row row) {
    return costs.computeIfAbsent(
        measurements(row), seen -> new Costs(relevance, annotations, seen, statics));
  }

  Output output() {
    return output;
  }

  List<Storage> storages() {
    return storages;
  }

  void startRound() {
    round++;
    changed = false;
    storages.forEach(Storage::forgetReads);
    output = new Output();
  }

  boolean changed() {
    return changed;
  }

  /** From now on, an access value that designates nothing may designate anything of its type. */
  void resortToTypes() {
    lastResort = true;
  }

  boolean isLastResort() {
    return lastResort;
  }

  /** Notes that an access value designates nothing yet, and tells whether to go by its type now. */
  boolean givesUpOnPointer() {
    output.foundNothing = true;
    return lastResort;
  }

  /** Whether this round has created the row. */
  boolean isCurrent(Row row) {
    return row.storage == null || row.storage.createdIn >= round;
  }

  /** {@code wanted}, with a number if something of the same kind has that name already. */
  String unique(String kind, String wanted) {
    int uses = names.merge(kind + wanted, 1, Integer::sum);
    return uses == 1 ? wanted : wanted + "#" + uses;
  }

  String label() {
    return "L" + ++output.labels;
  }

  double nextAddress() {
    return ++addresses * Referent.STRIDE;
  }

  Storage storage(String name, Type type, Span span, Extent extent, long perExtent, Origin origin) {
    String unique = type.isElementary() ? unique("variable ", name) : name;
    Storage storage = new Storage(unique, type, span, extent, perExtent, origin, nextAddress());
    storages.add(storage);
    // Records that each hold two of the next double their parts at every level.
    if (type.concurrent() != null && ++declaredActors > limits.instances()) {
      throw new TooManyInstances(span, "This declares too many tasks or protected objects", limits);
    }
    if (relevance.holdsActors(type)) {
      fileUnder(type, storage);
    }
    return storage;
  }

  private void fileUnder(Type type, Storage storage) {
    List<Storage> objects = actorHolders.computeIfAbsent(type.base(), unused -> new ArrayList<>());
    if (objects.isEmpty() || objects.get(objects.size() - 1) != storage) {
      objects.add(storage);
    }
    type.progenitors().forEach(ancestor -> fileUnder(ancestor, storage));
  }

  /** A variable with one cell for each instance of {@code row}. */
  Storage cell(String name, Type type, Span span, Row row) {
    Storage cell = storage(name, type, span, row, 1, Origin.SOURCE);
    cell.createdIn = Integer.MAX_VALUE;
    return cell;
  }

  /** Notes that this round creates the object, and so must lower its actors. */
  void created(Storage object) {
    object.forEach(
        part -> {
          changed |= part.row != null && !exists(part) && output.searched;
          part.createdIn = Math.max(part.createdIn, round);
          if (part.row != null) {
            require(part.row);
          }
        });
  }

  void require(Row row) {
    if (output.rows.add(row)) {
      output.pending.add(row);
    }
  }

  /** Whether the object exists, and is not left over from a call that an early round misread. */
  boolean exists(Storage storage) {
    return storage.createdIn >= Math.max(1, round - 1);
  }

  /** Every object of {@code type}, which must be one with actors. */
  List<Storage> objectsOf(Type type) {
    output.searched = true;
    return actorHolders.getOrDefault(type.base(), List.of()).stream().filter(this::exists).toList();
  }

  void flow(Storage variable, Value value) {
    changed |= variable.admit(value);
  }

  void useMaster(String master) {
    changed |= masters.add(master) && output.closedMasters.contains(master);
  }

  /** Whether a body whose lowering has just ended has tasks that depend on it. */
  boolean isMaster(String master) {
    output.closedMasters.add(master);
    return masters.contains(master);
  }

  void countStep() {
    output.steps++;
  }

  void report(Diagnostic diagnostic) {
    output.diagnostics.add(diagnostic);
  }
}
