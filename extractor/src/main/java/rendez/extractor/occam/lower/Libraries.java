package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.Specification;
import rendez.solver.model.Span;

/** The PROCs and FUNCTIONs that other files give. */
final class Libraries {
  private final OccamSources sources;
  private final Map<List<String>, Map<String, Meaning>> loaded = new HashMap<>();
  private final Map<String, List<String>> homes = new HashMap<>();

  Libraries(OccamSources sources) {
    this.sources = sources;
    for (OccamFile file : sources.all().toList()) {
      for (Specification specification : file.specifications()) {
        if (specification instanceof Specification.Procedure procedure
            && procedure.span().file().equals(file.name())
            && procedure.body() != null) {
          homes.computeIfAbsent(procedure.name(), unused -> new ArrayList<>()).add(file.name());
        }
      }
    }
  }

  /** The names that these files declare. A library that uses itself sees nothing of itself. */
  Map<String, Meaning> load(Job job, List<String> files) {
    Map<String, Meaning> known = loaded.putIfAbsent(files, Map.of());
    if (known != null) {
      return known;
    }
    Cursor at = new Cursor(job, Scope.EMPTY, Reach.of(job.sketch.rows().get(0)), new ArrayList<>());
    for (String name : files) {
      at =
          Declarations.declare(
              at, sources.file(name).map(OccamFile::specifications).orElse(List.of()));
    }
    Map<String, Meaning> names = at.scope.all();
    loaded.put(files, names);
    return names;
  }

  /** The one PROC of this name in another file, for a call whose library was not found. */
  @Nullable Meaning anywhere(Job job, String name, Span call) {
    List<String> files = homes.getOrDefault(name, List.of());
    return files.size() == 1 && !files.contains(call.file()) ? load(job, files).get(name) : null;
  }
}
