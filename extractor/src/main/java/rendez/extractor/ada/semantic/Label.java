package rendez.extractor.ada.semantic;

/** A point that a jump can go to. Labels compare by identity. */
public final class Label {}
