/** The streams of the process. */
@NullMarked
package org.directedhierarchy.cli.output.internal;

import org.jspecify.annotations.NullMarked;
