/** The analyze command. */
@NullMarked
package org.directedhierarchy.cli.analyze;

import org.jspecify.annotations.NullMarked;
