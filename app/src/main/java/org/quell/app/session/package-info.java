/** The open project, its undo, the selection, the viewport and the comparison. It knows no feature. */
@NullMarked
package org.quell.app.session;

import org.jspecify.annotations.NullMarked;
