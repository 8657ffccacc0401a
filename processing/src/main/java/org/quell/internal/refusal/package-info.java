/** Refusals that the user can put right, each with its remedy. */
@NullMarked
package org.quell.internal.refusal;

import org.jspecify.annotations.NullMarked;
