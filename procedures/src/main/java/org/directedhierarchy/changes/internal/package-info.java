/** Lines a run's values up with those that it replaces, and says what changed. It knows nothing of the database. */
@NullMarked
package org.directedhierarchy.changes.internal;

import org.jspecify.annotations.NullMarked;
