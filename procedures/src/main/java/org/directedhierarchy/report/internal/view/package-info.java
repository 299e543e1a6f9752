/** A network as the figures see it: named nodes, their places, and which way each edge points. Not part of the released API. */
@NullMarked
package org.directedhierarchy.report.internal.view;

import org.jspecify.annotations.NullMarked;
