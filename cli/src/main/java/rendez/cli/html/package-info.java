/** The HTML report: one file with its data, styles and scripts, which asks for nothing else. */
package rendez.cli.html;
