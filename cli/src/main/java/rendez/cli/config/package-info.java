/** Finds and reads {@code rendez.yaml}. */
package rendez.cli.config;
