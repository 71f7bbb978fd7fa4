/** Lists what a program guesses, by the names that a configuration would give it, and varies it. */
package rendez.extractor.unknown;
