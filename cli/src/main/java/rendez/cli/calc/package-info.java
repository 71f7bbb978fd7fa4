/** The results of {@code rendez calc}, as text and JSON. */
package rendez.cli.calc;
