/** The ways of stopping at a syntax error that the Ada and occam parsers share. */
package rendez.grammars;
