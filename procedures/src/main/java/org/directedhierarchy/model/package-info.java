/** Random graph models of nodes at given positions: their likelihood, and the fitting of their decay rate γ. */
@NullMarked
package org.directedhierarchy.model;

import org.jspecify.annotations.NullMarked;
