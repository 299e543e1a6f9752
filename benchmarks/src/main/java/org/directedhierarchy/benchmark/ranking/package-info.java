/** How good and how quick the rankings are: orders and their cuts, standard errors, predictions and classical levels. */
@NullMarked
package org.directedhierarchy.benchmark.ranking;

import org.jspecify.annotations.NullMarked;
