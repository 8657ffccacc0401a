/** Detecting events by STA/LTA or by the stack. */
@NullMarked
package org.quell.app.feature.detection;

import org.jspecify.annotations.NullMarked;
