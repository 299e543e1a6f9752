/** The {@code levels} command. */
@NullMarked
package org.directedhierarchy.cli.levels;

import org.jspecify.annotations.NullMarked;
