package rendez.extractor.ada.imports;

/**
 * A call, or the creation of tasks.
 *
 * @param each how often it happens each time its node runs; NaN if that varies
 */
record Site(Node node, Body callee, double each, Count count) {}
