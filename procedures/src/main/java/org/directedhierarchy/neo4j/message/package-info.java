/** Wording that error messages share: values as Cypher shows them, sizes, and nearest matches. */
@NullMarked
package org.directedhierarchy.neo4j.message;

import org.jspecify.annotations.NullMarked;
