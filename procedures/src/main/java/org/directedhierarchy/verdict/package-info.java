/** What the events of a table of counts say of its shape. */
@NullMarked
package org.directedhierarchy.verdict;

import org.jspecify.annotations.NullMarked;
