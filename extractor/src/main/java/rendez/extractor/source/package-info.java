/** Finds source files, names them and decodes them. */
package rendez.extractor.source;
