/** What every computation is handed: threads, cancellation, progress and a memory budget. */
@NullMarked
package org.directedhierarchy.work;

import org.jspecify.annotations.NullMarked;
