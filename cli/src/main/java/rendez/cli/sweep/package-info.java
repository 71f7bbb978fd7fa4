/** What if: solves a program over the values of one or two parameters. */
package rendez.cli.sweep;
