/** Fills the sheet of {@code rendez calc link}. */
@org.jspecify.annotations.NullMarked
package rendez.cli.calc.link;
