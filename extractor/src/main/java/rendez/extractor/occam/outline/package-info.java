/** The parts of occam files that can be named without a line number. */
package rendez.extractor.occam.outline;
