/** The edits of markers and noise types, which several features make. */
@NullMarked
package org.quell.app.session.edits;

import org.jspecify.annotations.NullMarked;
