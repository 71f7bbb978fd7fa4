/**
 * The syntax of occam 2, 2.1, occam-pi and the configuration language, with includes spliced in.
 * Names are not resolved, so a field looks like a subscript and a tag like a value.
 */
package rendez.extractor.occam.syntax;
