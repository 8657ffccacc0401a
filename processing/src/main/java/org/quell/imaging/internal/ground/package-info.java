/** Where events are looked for, and how fast their waves travel. */
@NullMarked
package org.quell.imaging.internal.ground;

import org.jspecify.annotations.NullMarked;
