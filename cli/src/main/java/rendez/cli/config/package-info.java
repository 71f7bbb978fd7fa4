/** Finds and reads {@code rendez.yaml}, and reads the graph files of {@code calc graph}. */
package rendez.cli.config;
