/** Applying the history to a whole archive. */
@NullMarked
package org.quell.app.feature.archive;

import org.jspecify.annotations.NullMarked;
