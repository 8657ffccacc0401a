/** Controls and dialogs that any feature can use. */
@NullMarked
package org.quell.app.controls;

import org.jspecify.annotations.NullMarked;
