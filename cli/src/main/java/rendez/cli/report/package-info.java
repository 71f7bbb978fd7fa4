/** What the commands have to report, and its text form for a terminal of 100 columns. */
package rendez.cli.report;
