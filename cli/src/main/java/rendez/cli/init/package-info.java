/** Ranks the unknowns of a program, and writes them as a configuration file to fill in. */
package rendez.cli.init;
