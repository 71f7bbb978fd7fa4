/** Writes a review for other tools: code review, spreadsheets and diagrams. */
package rendez.cli.format;
