package org.directedhierarchy.cli.file;

import java.util.List;

/**
 * What a table held, and how it was understood.
 *
 * @param form such as "an edge list from column 1 to column 2"
 * @param titles the rows above the table
 */
record Reading(EdgeList edges, boolean weighted, String form, List<Row> titles, List<String> notes) {}
