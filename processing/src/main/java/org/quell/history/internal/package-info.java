/** The project as one immutable value, and the pipeline that turns it into recordings. */
@NullMarked
package org.quell.history.internal;

import org.jspecify.annotations.NullMarked;
