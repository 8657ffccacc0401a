/** Where the panes are: the layout as a value, and the frames, windows and menus that show and change it. */
@NullMarked
package org.quell.app.shell.layout;

import org.jspecify.annotations.NullMarked;
