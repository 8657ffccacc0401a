/** Bicoherence and tricoherence. */
@NullMarked
package org.quell.app.feature.bicoherence;

import org.jspecify.annotations.NullMarked;
