/** Results that follow the selection, and those that several features show. */
@NullMarked
package org.quell.app.session.results;

import org.jspecify.annotations.NullMarked;
