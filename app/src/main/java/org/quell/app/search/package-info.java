/** The velocities, the grid and the stack, which imaging and detection share. */
@NullMarked
package org.quell.app.search;

import org.jspecify.annotations.NullMarked;
