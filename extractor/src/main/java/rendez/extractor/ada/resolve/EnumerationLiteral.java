package rendez.extractor.ada.resolve;

import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Type;

/** A literal of an enumeration type. */
record EnumerationLiteral(String name, Type type, int position) implements Entity {}
