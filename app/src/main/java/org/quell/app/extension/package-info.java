/** What a feature declares, and what the window offers it. */
@NullMarked
package org.quell.app.extension;

import org.jspecify.annotations.NullMarked;
