/** Configuration keys, each declared once with its type, range and default. */
@NullMarked
package org.directedhierarchy.engine.config;

import org.jspecify.annotations.NullMarked;
