package rendez.cli.init;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.extractor.unknown.Unknown;

/**
 * An unknown with the largest effect of the values that were tried for it.
 *
 * @param tried null if it was not tried by itself
 */
record Ranked(Unknown unknown, @Nullable Annotation tried, Effect effect) {
  static final Comparator<Ranked> LARGEST_FIRST =
      Comparator.comparingDouble((Ranked ranked) -> -ranked.effect().change())
          .thenComparing(ranked -> ranked.tried() != null);
}
