package rendez.extractor.frontend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.imports.Recording;
import rendez.extractor.profile.Profile;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;

/**
 * What the user gives beside the sources.
 *
 * @param main the main subprogram or its file; null to find it
 * @param defines the symbols for preprocessor directives
 * @param recordings what other profilers recorded, at most one of each format
 */
public record Inputs(
    @Nullable String main,
    Map<String, String> defines,
    List<Profile.Named> profiles,
    List<Recording> recordings,
    Configuration configuration) {
  /** The sources alone. */
  public static Inputs of(@Nullable String main) {
    return of(main, Map.of());
  }

  public static Inputs of(@Nullable String main, Map<String, String> defines) {
    return new Inputs(main, defines, List.of(), List.of(), Configuration.NONE);
  }

  /** The same, with one more stated value, which goes before the others. */
  public Inputs with(Stated value) {
    return new Inputs(main, defines, profiles, recordings, configuration.with(value));
  }

  /** Whether anything here names parts of the code, so that it takes an outline to apply it. */
  public boolean namesCode() {
    return !profiles.isEmpty() || !recordings.isEmpty() || configuration.namesCode();
  }
}
