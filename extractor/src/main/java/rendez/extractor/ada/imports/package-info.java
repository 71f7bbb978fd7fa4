/** Turns what other profilers record of a GNAT executable into times for Ada statements. */
package rendez.extractor.ada.imports;
