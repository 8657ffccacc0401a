/** The manual: its bundled pages, their HTML, and which page explains what. */
@NullMarked
package org.quell.app.manual;

import org.jspecify.annotations.NullMarked;
