package rendez.extractor.ada.resolve;

import rendez.extractor.ada.semantic.Entity;

/** A name that the source tree does not declare, such as that of a missing library unit. */
record Outsider(String name) implements Entity {}
