/** Reads revisions from a git repository, and leaves its work tree and index alone. */
package rendez.cli.git;
