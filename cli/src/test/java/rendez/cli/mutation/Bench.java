package rendez.cli.mutation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes mutants, and runs the product on them in a scratch directory. */
final class Bench {
  private final Function<List<String>, Outcome> product;
  private final Path directory;
  private final Samples samples = new Samples(sample -> run(sample).out());

  Bench(Function<List<String>, Outcome> product, Path scratch) {
    this.product = product;
    this.directory = scratch.resolve("input");
  }

  /** The same for the same kind and seed, while the samples stay the same. */
  Sample mutant(Kind kind, long seed) {
    Dice dice = new Dice(31 * seed + kind.name().hashCode());
    Sample good = dice.pick(samples.of(kind));
    String text = new Mutator(dice).mutate(kind, good.text(), dice.pick(samples.of(kind)).text());
    return new Sample(good.files(), good.target(), new Commands(dice).expand(good.command()))
        .withText(text);
  }

  Outcome run(Sample sample) {
    try {
      sample.write(directory);
      Outcome outcome = product.apply(sample.arguments(directory));
      try (Stream<Path> all = Files.walk(directory)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
