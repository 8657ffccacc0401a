/**
 * Quell as a library. Start with {@link org.quell.Processing}. What is public outside the {@code internal} packages keeps
 * working in every later release.
 */
@NullMarked
package org.quell;

import org.jspecify.annotations.NullMarked;
