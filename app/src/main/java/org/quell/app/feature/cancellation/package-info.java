/** What the cancellers and the Wiener filter learn. */
@NullMarked
package org.quell.app.feature.cancellation;

import org.jspecify.annotations.NullMarked;
