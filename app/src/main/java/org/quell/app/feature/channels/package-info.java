/** The list of channels, with their levels, faults and coverage. */
@NullMarked
package org.quell.app.feature.channels;

import org.jspecify.annotations.NullMarked;
