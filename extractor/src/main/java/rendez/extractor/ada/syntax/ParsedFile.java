package rendez.extractor.ada.syntax;

import java.util.List;
import rendez.extractor.source.Comment;
import rendez.solver.model.Diagnostic;

/**
 * What one file holds. A file with a syntax error has no units.
 *
 * @param pragmas every pragma that stands outside a unit, those in context clauses included
 * @param parsed whether the file is free of syntax errors
 */
public record ParsedFile(
    String name,
    int lines,
    boolean parsed,
    List<CompilationUnit> units,
    List<Declaration.Pragma> pragmas,
    List<Comment> comments,
    List<Diagnostic> diagnostics) {}
