/** Finding, listing and correcting the noise types. */
@NullMarked
package org.quell.app.feature.noisetypes;

import org.jspecify.annotations.NullMarked;
