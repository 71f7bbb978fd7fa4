/** Profiles as they are saved, and how they are matched to sources that may have changed since. */
package rendez.extractor.profile;
