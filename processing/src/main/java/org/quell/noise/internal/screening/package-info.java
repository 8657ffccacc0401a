/** Tells which patches of a noise are unlike the rest. */
@NullMarked
package org.quell.noise.internal.screening;

import org.jspecify.annotations.NullMarked;
