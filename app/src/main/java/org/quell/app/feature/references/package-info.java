/** Which channels predict others' noise. */
@NullMarked
package org.quell.app.feature.references;

import org.jspecify.annotations.NullMarked;
