/** Copies, builds and runs the user's program. No other package starts a compiler or a program. */
package rendez.cli.profiler;
