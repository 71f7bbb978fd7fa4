/** Damages good inputs at random, and runs the product on them. */
package rendez.cli.mutation;
