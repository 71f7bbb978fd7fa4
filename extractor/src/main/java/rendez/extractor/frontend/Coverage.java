package rendez.extractor.frontend;

/**
 * How much of a source tree was understood.
 *
 * @param calls the tasking call statements found
 * @param callsResolved those of them whose target is in the model
 */
public record Coverage(int files, int filesParsed, int lines, int calls, int callsResolved) {}
