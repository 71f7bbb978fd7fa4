/** From the text of project files and Alire manifests to plain values. */
package rendez.extractor.project.parse;
