/** The files that hold profiles. */
package rendez.cli.profile;
