/** Puts probes in Ada sources, and makes a profile of what they record. */
package rendez.extractor.ada.probe;
