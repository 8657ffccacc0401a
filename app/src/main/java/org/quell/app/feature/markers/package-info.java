/** Times, spans and phase picks. */
@NullMarked
package org.quell.app.feature.markers;

import org.jspecify.annotations.NullMarked;
