/**
 * Ada with every name resolved. Packages are flattened into the actions that elaborate them, and
 * each instance of a generic has entities of its own. Entities compare by identity.
 */
package rendez.extractor.ada.semantic;
