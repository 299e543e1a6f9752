/** Reads a log, whose rows are events, as the steps between their states. */
@NullMarked
package org.directedhierarchy.cli.file.internal.log;

import org.jspecify.annotations.NullMarked;
