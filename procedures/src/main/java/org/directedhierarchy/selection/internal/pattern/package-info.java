/** The text of {@code pattern}, which is parsed and never run. */
@NullMarked
package org.directedhierarchy.selection.internal.pattern;

import org.jspecify.annotations.NullMarked;
