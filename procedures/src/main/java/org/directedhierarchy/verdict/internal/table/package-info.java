/** The events' test, for tables of counts. */
@NullMarked
package org.directedhierarchy.verdict.internal.table;

import org.jspecify.annotations.NullMarked;
