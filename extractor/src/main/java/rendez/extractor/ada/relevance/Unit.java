package rendez.extractor.ada.relevance;

import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;

/** What is known of one subprogram, task body or type's default initialization. */
final class Unit {
  final @Nullable Entity entity;

  /** Some action in it is kept, so a call that is kept goes into it. */
  final Facts.Fact entered;

  /** It does something that every caller must model. */
  final Facts.Fact affectsAll;

  /** It sets a control variable through a parameter. */
  final Facts.Fact affectsArguments;

  /** It calls an entry or protected operation, delays or starts a task. */
  final Facts.Fact blocks;

  /** It calls an entry or protected operation, itself or through predefined subprograms. */
  final Facts.Fact callsServer;

  /** Whether it is the body of a task, or the main subprogram. */
  boolean isThread;

  Unit(@Nullable Entity entity, Facts facts) {
    this.entity = entity;
    entered = facts.fact();
    affectsAll = facts.fact();
    affectsArguments = facts.fact();
    blocks = facts.fact();
    callsServer = facts.fact();
    affectsAll.implies(entered);
  }
}
