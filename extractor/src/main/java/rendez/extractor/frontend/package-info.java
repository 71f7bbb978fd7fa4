/** What the front end of either language is given, and what it gives. */
package rendez.extractor.frontend;
