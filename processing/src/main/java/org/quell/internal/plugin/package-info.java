/** Steps from jars that users add. */
@NullMarked
package org.quell.internal.plugin;

import org.jspecify.annotations.NullMarked;
