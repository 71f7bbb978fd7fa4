/** The sheets of {@code rendez calc queue}. */
package rendez.cli.calc.queue;
