/** The kinds of noise in a recording. */
@NullMarked
package org.quell.noise;

import org.jspecify.annotations.NullMarked;
