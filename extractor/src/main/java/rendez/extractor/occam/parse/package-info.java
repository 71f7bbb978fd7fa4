/** From occam text to syntax. ANTLR types stop here. */
package rendez.extractor.occam.parse;
