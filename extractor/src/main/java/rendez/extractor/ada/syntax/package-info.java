/**
 * Ada as written, before any name is resolved. What has no bearing on names, control flow or time,
 * such as a representation clause, is checked by the grammar and left out of the tree.
 */
package rendez.extractor.ada.syntax;
