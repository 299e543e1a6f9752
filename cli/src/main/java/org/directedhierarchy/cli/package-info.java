/** The `hierarchy` command. */
@NullMarked
package org.directedhierarchy.cli;

import org.jspecify.annotations.NullMarked;
