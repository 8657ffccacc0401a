/** The list of the built-in steps. */
@NullMarked
package org.quell.catalog.internal;

import org.jspecify.annotations.NullMarked;
