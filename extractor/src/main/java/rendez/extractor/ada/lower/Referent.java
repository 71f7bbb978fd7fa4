package rendez.extractor.ada.lower;

import rendez.extractor.ada.semantic.Term;

/** What an access value may designate. At run time the value is its address plus an index. */
sealed interface Referent permits Storage, Referent.Closure {
  /** How far apart addresses are; no object has more instances. */
  double STRIDE = 0x1p24;

  double address();

  /** A subprogram, with the frame in which its access was taken. */
  final class Closure implements Referent {
    final Term.AccessToSubprogram access;
    final Frame frame;
    private final double address;

    Closure(Term.AccessToSubprogram access, Frame frame, double address) {
      this.access = access;
      this.frame = frame;
      this.address = address;
    }

    @Override
    public double address() {
      return address;
    }
  }
}
