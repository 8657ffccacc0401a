/** Each channel's energy before and after. */
@NullMarked
package org.quell.app.feature.energy;

import org.jspecify.annotations.NullMarked;
