/** What every verdict rests on: pairs as events, the ladder as the null model, and the thresholds. */
@NullMarked
package org.directedhierarchy.verdict.internal;

import org.jspecify.annotations.NullMarked;
