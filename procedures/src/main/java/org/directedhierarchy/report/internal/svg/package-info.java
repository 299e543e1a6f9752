/** Markup that escapes all text, and the canvas, scales and colours of a figure. Not part of the released API. */
@NullMarked
package org.directedhierarchy.report.internal.svg;

import org.jspecify.annotations.NullMarked;
