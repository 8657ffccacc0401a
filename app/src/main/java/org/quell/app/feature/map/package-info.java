/** The stations, coloured by level. */
@NullMarked
package org.quell.app.feature.map;

import org.jspecify.annotations.NullMarked;
