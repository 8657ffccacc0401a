/** Sliding moments, their summary and histograms. */
@NullMarked
package org.quell.app.feature.statistics;

import org.jspecify.annotations.NullMarked;
