/** Exporting, copying and composing the panes. */
@NullMarked
package org.quell.app.shell.printing;

import org.jspecify.annotations.NullMarked;
