package rendez.extractor.occam.syntax;

import org.jspecify.annotations.Nullable;

/** A type or protocol as written. */
public sealed interface OccamType {
  /**
   * A type that is a reserved word: {@code INT}, {@code BOOL}, {@code REAL32} and the like, {@code
   * TIMER}, {@code BARRIER}, {@code ANY}, {@code MOBILE.CHAN}, {@code MOBILE.PROC} or {@code
   * MOBILE.ANY}.
   */
  record Primitive(String word) implements OccamType {}

  /** A data type, a protocol, a process type, or with a direction one end of a bundle. */
  record Named(String name, Direction direction) implements OccamType {}

  /** {@code [size]element}, or {@code []element}. */
  record Array(@Nullable Term size, OccamType element) implements OccamType {}

  /** {@code CHAN OF carried}. */
  record Channel(OccamType carried) implements OccamType {}

  /** {@code PORT OF carried}. */
  record Port(OccamType carried) implements OccamType {}

  /** The protocol {@code count :: array}. */
  record Counted(OccamType count, OccamType array) implements OccamType {}

  /** {@code MOBILE type}. */
  record Mobile(OccamType type) implements OccamType {}

  /** {@code SHARED type}. {@code end} is the mark in {@code SHARED! CHAN INT}. */
  record Shared(Direction end, OccamType type) implements OccamType {}

  /** {@code BUFFERED (size) type}. */
  record Buffered(Term size, OccamType type) implements OccamType {}
}
