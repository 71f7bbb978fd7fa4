/** What only a person at a terminal sees: colour, progress and the manual page. */
package rendez.cli.terminal;
