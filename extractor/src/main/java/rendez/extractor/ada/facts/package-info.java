/** Answers the questions that findings ask about Ada sources. */
package rendez.extractor.ada.facts;
