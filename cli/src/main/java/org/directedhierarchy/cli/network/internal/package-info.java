/** Which of a network's edges count, as options, and as the engine's selection applied to a file. */
@NullMarked
package org.directedhierarchy.cli.network.internal;

import org.jspecify.annotations.NullMarked;
