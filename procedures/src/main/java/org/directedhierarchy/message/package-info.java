/** What the product says to its users: warnings and errors as values, and numbers and names as words. */
@NullMarked
package org.directedhierarchy.message;

import org.jspecify.annotations.NullMarked;
