/** Chooses the sources of a program as its GNAT project files and Alire manifest do. */
package rendez.extractor.project;
