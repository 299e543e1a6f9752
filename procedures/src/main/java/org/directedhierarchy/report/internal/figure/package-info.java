/** The figures, one class each. Not part of the released API. */
@NullMarked
package org.directedhierarchy.report.internal.figure;

import org.jspecify.annotations.NullMarked;
