/**
 * Finds the part of a program that bears on tasking: the statements that block, the control
 * variables that they depend on, and the statements that set those. The rest is only time.
 */
package rendez.extractor.ada.relevance;
