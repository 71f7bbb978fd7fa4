/**
 * Applies what a configuration states by name. It knows no source language: names are looked up in
 * an outline and in the extracted program.
 */
package rendez.extractor.stated;
