package rendez.extractor.ada.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a subprogram or entry, and the result type of a function. */
public record Profile(List<Parameter> parameters, @Nullable TypeDefinition result) {}
