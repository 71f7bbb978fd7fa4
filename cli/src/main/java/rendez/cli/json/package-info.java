/** Reports and models as JSON. The schemas are under {@code docs/schemas}. */
package rendez.cli.json;
