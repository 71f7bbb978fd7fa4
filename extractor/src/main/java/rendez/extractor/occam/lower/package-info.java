/**
 * From occam's syntax to a sketch of its network. It walks from the top PROC, takes each call in
 * line, and starts a row at each branch of a PAR that is more than an input or output.
 */
package rendez.extractor.occam.lower;
