/** The front end for Ada 83 to Ada 2022. */
package rendez.extractor.ada;
