/** The times of events, whether dates or numbers, and the spans between them. */
@NullMarked
package org.directedhierarchy.selection.internal.time;

import org.jspecify.annotations.NullMarked;
