/** The window, its layout, its menus and its status bar. It knows features only through their list. */
@NullMarked
package org.quell.app.shell;

import org.jspecify.annotations.NullMarked;
