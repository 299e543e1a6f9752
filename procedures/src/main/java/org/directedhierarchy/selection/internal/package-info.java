/** Which relationships count: filters, times and decay, applied once for both doors as edges enter the builder. */
@NullMarked
package org.directedhierarchy.selection.internal;

import org.jspecify.annotations.NullMarked;
