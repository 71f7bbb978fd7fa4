/** What a reader should do about a prediction: one class for each kind of finding. */
package rendez.cli.findings;
