/** What the commands print and write: pages of text, JSON and CSV. */
@NullMarked
package org.directedhierarchy.cli.output;

import org.jspecify.annotations.NullMarked;
