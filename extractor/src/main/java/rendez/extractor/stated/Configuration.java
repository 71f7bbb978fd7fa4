package rendez.extractor.stated;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;

/**
 * All that the user states beside the source. Of two values for the same thing, the later holds.
 *
 * @param file how reports name the file that it came from, if there is one
 * @param sharedCores the cores of the processor that takes all other tasks, whatever it says itself
 */
public record Configuration(
    @Nullable String file,
    List<Stated> values,
    List<StatedProcessor> processors,
    @Nullable Integer sharedCores) {
  public static final Configuration NONE = new Configuration(null, List.of(), List.of(), null);

  /** The name that places every task that nothing else places. */
  public static final String OTHERS = "others";

  /** With one more value, which goes before the others. */
  public Configuration with(Stated value) {
    return new Configuration(
        file, Stream.concat(values.stream(), Stream.of(value)).toList(), processors, sharedCores);
  }

  Configuration without(Set<Stated> some) {
    return new Configuration(
        file, values.stream().filter(one -> !some.contains(one)).toList(), processors, sharedCores);
  }

  public Configuration withSharedCores(@Nullable Integer cores) {
    return new Configuration(file, values, processors, cores);
  }

  public Configuration withProcessors(List<StatedProcessor> others) {
    return new Configuration(file, values, List.copyOf(others), sharedCores);
  }

  public boolean statesScheduling() {
    return processors.stream().anyMatch(processor -> processor.scheduling() != null)
        || processors.stream()
            .flatMap(processor -> processor.background().stream())
            .anyMatch(load -> load.priority() != null)
        || !values(Annotation.Priority.class).isEmpty();
  }

  /** Whether it takes an outline of the sources to apply it. */
  public boolean namesCode() {
    return values.stream().map(Stated::value).anyMatch(value -> Subject.of(value) != null);
  }

  public List<Stated> values(Class<? extends Annotation> kind) {
    return values.stream().filter(stated -> kind.isInstance(stated.value())).toList();
  }
}
