package rendez.solver;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;

/**
 * What a method gave.
 *
 * @param reason why {@link Method#AUTO} chose the method
 * @param failure why there are no figures
 */
record Answer(
    Method method, @Nullable String reason, Figures figures, @Nullable Diagnostic failure) {}
