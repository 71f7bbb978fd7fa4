/**
 * Puts occam processes on transputers, and times the outputs that cross links. It reads {@code
 * NETWORK} and {@code MAPPING} sections, and otherwise works on the finished program.
 */
package rendez.extractor.occam.placement;
