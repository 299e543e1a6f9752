/** The spectral hints that the search for cycles starts from. Not for callers: it may change in any release. */
@NullMarked
package org.directedhierarchy.cycles.internal;

import org.jspecify.annotations.NullMarked;
