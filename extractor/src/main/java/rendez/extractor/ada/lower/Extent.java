package rendez.extractor.ada.lower;

/** What an object has one instance for each of: an actor's instances, or an allocator's runs. */
sealed interface Extent permits Row, HeapSite {}
