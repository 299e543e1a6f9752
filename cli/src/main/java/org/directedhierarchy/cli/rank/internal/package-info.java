/** The command that prints a league table. */
@NullMarked
package org.directedhierarchy.cli.rank.internal;

import org.jspecify.annotations.NullMarked;
