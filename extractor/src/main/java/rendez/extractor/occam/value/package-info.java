/** What the names and expressions of an occam program stand for, as far as the model follows. */
package rendez.extractor.occam.value;
