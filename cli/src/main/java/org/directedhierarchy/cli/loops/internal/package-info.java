/** The command that lists short loops. */
@NullMarked
package org.directedhierarchy.cli.loops.internal;

import org.jspecify.annotations.NullMarked;
