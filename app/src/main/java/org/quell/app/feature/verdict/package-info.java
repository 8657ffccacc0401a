/** Whether each channel is stationary, white and Gaussian. */
@NullMarked
package org.quell.app.feature.verdict;

import org.jspecify.annotations.NullMarked;
