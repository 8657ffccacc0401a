/** The demo sites, which are generated from a seed and know their own truth. */
@NullMarked
package org.quell.synthetic.internal.site;

import org.jspecify.annotations.NullMarked;
