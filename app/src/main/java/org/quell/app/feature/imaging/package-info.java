/** An event's diffraction image and location. */
@NullMarked
package org.quell.app.feature.imaging;

import org.jspecify.annotations.NullMarked;
