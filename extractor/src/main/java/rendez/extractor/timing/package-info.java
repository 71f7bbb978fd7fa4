/** Where times come from, in either language: annotations, pins, measurements and estimates. */
package rendez.extractor.timing;
