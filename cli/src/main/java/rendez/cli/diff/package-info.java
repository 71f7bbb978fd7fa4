/** Compares the prediction for a source tree with that for an earlier one. */
package rendez.cli.diff;
