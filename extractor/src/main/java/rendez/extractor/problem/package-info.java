/** What every stage of an extraction may have to tell the user. */
package rendez.extractor.problem;
