/** The published comparison of the periodic and the linear model by their likelihoods. */
@NullMarked
package org.directedhierarchy.compare;

import org.jspecify.annotations.NullMarked;
