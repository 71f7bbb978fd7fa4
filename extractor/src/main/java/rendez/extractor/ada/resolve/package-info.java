/**
 * Resolves names by scope and type (RM 8), from syntax trees to a {@link
 * rendez.extractor.ada.semantic.Partition}. It assumes legal Ada and checks nothing: what it cannot
 * find becomes a foreign term.
 */
package rendez.extractor.ada.resolve;
