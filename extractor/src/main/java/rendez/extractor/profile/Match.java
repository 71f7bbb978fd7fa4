package rendez.extractor.profile;

import rendez.solver.model.Span;

/** A site of a profile, and the place in today's source that takes its figures. */
record Match<R extends Reading<R>>(Span span, Profile.Site<R> site, Quality quality) {
  /** Best first. */
  enum Quality {
    EXACT,
    /** The same work in another place, or on variables of other names. */
    MOVED,
    /** The construct, or code that it calls, has changed. */
    STALE
  }
}
