/** Finds the kinds of noise in a recording. */
@NullMarked
package org.quell.noise.internal.finder;

import org.jspecify.annotations.NullMarked;
