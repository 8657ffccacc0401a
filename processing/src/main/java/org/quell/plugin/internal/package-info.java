/** Loading steps from the jars of plug-ins. */
@NullMarked
package org.quell.plugin.internal;

import org.jspecify.annotations.NullMarked;
