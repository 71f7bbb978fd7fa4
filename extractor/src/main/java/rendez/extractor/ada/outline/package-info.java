/** Names the constructs of Ada sources by unit and text, from syntax alone. */
package rendez.extractor.ada.outline;
