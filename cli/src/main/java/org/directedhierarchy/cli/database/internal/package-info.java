/** What the queries of a load and of its removal share. */
@NullMarked
package org.directedhierarchy.cli.database.internal;

import org.jspecify.annotations.NullMarked;
