package rendez.extractor.frontend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;

/**
 * A program, with what was wrong, guessed or not understood in its sources.
 *
 * @param profile how rendez's own profiles fit them; null without any
 */
public record Extraction(
    Program program,
    Coverage coverage,
    List<Diagnostic> diagnostics,
    @Nullable ProfileFit profile,
    SourceFacts facts) {}
