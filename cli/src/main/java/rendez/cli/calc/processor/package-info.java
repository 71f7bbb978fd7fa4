/** The sheets of {@code rendez calc processor}. */
package rendez.cli.calc.processor;
