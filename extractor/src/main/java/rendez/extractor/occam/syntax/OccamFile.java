package rendez.extractor.occam.syntax;

import java.util.List;
import rendez.extractor.source.Comment;
import rendez.solver.model.Diagnostic;

/**
 * What one file holds, with the files that it includes. After a syntax error it holds nothing.
 *
 * @param lines its own, without those that it includes
 * @param parsed whether it is free of syntax errors
 * @param specifications those at the top level
 * @param processes those at the top level, such as the {@code PLACED PAR} of an old configuration
 * @param includes the names of the files that were spliced in, at any depth
 * @param comments its own and those of the included files
 */
public record OccamFile(
    String name,
    int lines,
    boolean parsed,
    List<Specification> specifications,
    List<Construct> processes,
    List<String> includes,
    List<Comment> comments,
    List<Diagnostic> diagnostics) {}
