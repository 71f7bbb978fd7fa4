/** The entry point, which chooses the front end for a source tree. */
package rendez.extractor;
