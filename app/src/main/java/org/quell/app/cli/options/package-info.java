/** What commands share: their options, their inputs and the terminal. */
@NullMarked
package org.quell.app.cli.options;

import org.jspecify.annotations.NullMarked;
