package rendez.extractor.ada.syntax;

import java.util.List;

/**
 * A library item or subunit (RM 10.1.1).
 *
 * @param context the with clauses, use clauses and pragmas before it
 * @param parent the name in {@code separate (…)}; empty unless this is a subunit
 */
public record CompilationUnit(
    List<Declaration> context, List<Identifier> parent, Declaration item) {}
