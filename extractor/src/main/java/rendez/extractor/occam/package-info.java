/** The front end for occam 2, 2.1 and occam-pi. */
package rendez.extractor.occam;
