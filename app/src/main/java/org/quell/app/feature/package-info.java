/** The list of features, each of which has a folder here. */
@NullMarked
package org.quell.app.feature;

import org.jspecify.annotations.NullMarked;
