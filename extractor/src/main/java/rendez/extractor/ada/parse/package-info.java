/** From Ada text to the syntax tree. No ANTLR type leaves this package. */
package rendez.extractor.ada.parse;
