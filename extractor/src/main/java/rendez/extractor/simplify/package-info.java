/** Language-neutral passes that make a freshly extracted program small and plain. */
package rendez.extractor.simplify;
