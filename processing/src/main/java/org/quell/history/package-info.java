/** A list of steps, and its text. */
@NullMarked
package org.quell.history;

import org.jspecify.annotations.NullMarked;
