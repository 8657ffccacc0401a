/** What the window tells the user: notifications, their log, the status bar and the running tasks. */
@NullMarked
package org.quell.app.shell.status;

import org.jspecify.annotations.NullMarked;
