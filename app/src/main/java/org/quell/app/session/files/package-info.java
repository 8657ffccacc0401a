/** Opening recordings and projects, and loading files into them. */
@NullMarked
package org.quell.app.session.files;

import org.jspecify.annotations.NullMarked;
