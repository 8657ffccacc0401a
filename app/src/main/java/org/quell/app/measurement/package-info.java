/** What panes, figures, commands and the report measure with. It has no JavaFX, and no state. */
@NullMarked
package org.quell.app.measurement;

import org.jspecify.annotations.NullMarked;
