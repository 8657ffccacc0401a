/** Picking and screening a noise type's realisations. */
@NullMarked
package org.quell.app.feature.picks;

import org.jspecify.annotations.NullMarked;
