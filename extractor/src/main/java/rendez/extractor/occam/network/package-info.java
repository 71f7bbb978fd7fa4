/**
 * The processes and channels of an occam program, and how they become actors and entries. It knows
 * no syntax. Code is lowered once for all instances of a row, so a value that is constant for each
 * instance is an expression of {@code Self}, and a channel is a number.
 */
package rendez.extractor.occam.network;
