/** The list of Quell's own steps. */
@NullMarked
package org.quell.internal.steps;

import org.jspecify.annotations.NullMarked;
