/** The picture report: one HTML page with inline SVG. */
@NullMarked
package org.directedhierarchy.report;

import org.jspecify.annotations.NullMarked;
