/** The configuration keys, each declared once with its type, default and range. */
@NullMarked
package org.directedhierarchy.neo4j.config;

import org.jspecify.annotations.NullMarked;
