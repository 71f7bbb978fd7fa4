/** Reads the output of other people's profilers. Nothing here knows a source language. */
package rendez.extractor.imports;
