/** The longer text for each diagnostic and finding. */
package rendez.cli.explain;
