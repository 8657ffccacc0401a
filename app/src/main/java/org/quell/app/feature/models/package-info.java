/** Fitting, comparing, composing and generating noise models. */
@NullMarked
package org.quell.app.feature.models;

import org.jspecify.annotations.NullMarked;
