/** What the steps gain on test events, and which gain most. */
@NullMarked
package org.quell.app.feature.score;

import org.jspecify.annotations.NullMarked;
