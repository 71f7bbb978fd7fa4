package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.solver.model.Span;

/** What a profiler may see as one function. */
final class Body {
  /** What it is the body of. */
  enum Kind {
    /** The elaboration of the library units, and the call of the main subprogram. */
    ENVIRONMENT,
    TASK,
    ACCEPT,
    /** The entry of a task, whose code is in its accept statements. */
    ENTRY,
    /** A subprogram, protected operation or entry body. */
    SUBPROGRAM,
    /** A symbol that is not of the sources. */
    FOREIGN
  }

  final Kind kind;
  final String name;
  final Span span;
  final @Nullable Subprogram subprogram;
  final Count count = new Count();

  /** In text order, each before those inside it. An accept statement's are in a body of its own. */
  final List<Node> nodes = new ArrayList<>();

  /** Its calls or, for a task, what creates it. */
  final List<Site> callers = new ArrayList<>();

  /** The accept statements of an entry. */
  final List<Body> accepts = new ArrayList<>(0);

  /** The statement of an accept body. */
  @Nullable Node statement;

  /** Whether its statements have times of their own. If not, its time is that of its callers. */
  boolean tasking;

  /** Whether it may have callers besides those listed. */
  boolean escapes;

  private final Set<Body> reached = new LinkedHashSet<>();

  Body(Kind kind, String name, Span span, @Nullable Subprogram subprogram) {
    this.kind = kind;
    this.name = name;
    this.span = span;
    this.subprogram = subprogram;
    tasking = kind != Kind.SUBPROGRAM && kind != Kind.FOREIGN;
    // The real predefined units call their own subprograms.
    escapes = Partition.isPredefined(span);
  }

  boolean isPredefined() {
    return Partition.isPredefined(span);
  }

  boolean isRecursive() {
    return callers.stream().anyMatch(site -> site.node().body == this);
  }

  boolean isProtected() {
    return subprogram != null
        && subprogram.owner() instanceof Type type
        && type.concurrent() != null
        && !requireNonNull(type.concurrent()).isTask();
  }

  /** The task or subprogram in whose text an accept statement stands; otherwise itself. */
  Body host() {
    return statement == null ? this : statement.body.host();
  }

  /** Whether GNAT gives it a symbol. An accept statement has one only as a select alternative. */
  boolean hasSymbol() {
    return statement == null || statement.opensAlternative();
  }

  /** The body whose symbol covers its code. */
  Body compiled() {
    return statement == null || hasSymbol() ? this : statement.body.compiled();
  }

  /** Itself, and all that it calls or accepts at any depth. */
  Set<Body> reach() {
    if (reached.add(this)) {
      Deque<Body> open = new ArrayDeque<>(reached);
      while (!open.isEmpty()) {
        for (Node node : open.remove().nodes) {
          Stream.concat(Stream.ofNullable(node.accepted), node.sites.stream().map(Site::callee))
              .filter(next -> next.kind != Kind.TASK && reached.add(next))
              .forEach(open::add);
        }
      }
    }
    return reached;
  }

  /** The innermost statement on a line of a file. Of several, the first that calls anything. */
  @Nullable Node nodeAt(String file, int line) {
    Node found = null;
    for (Node node : nodes) {
      if (covers(node.span(), file, line)
          && !node.isGrouping()
          && (found == null || node.isWithin(found) || found.sites.size() < node.sites.size())) {
        found = node;
      }
    }
    return found;
  }

  static boolean covers(Span span, String file, int line) {
    return span.line() <= line && line <= span.endLine() && span.file().equals(file);
  }
}
