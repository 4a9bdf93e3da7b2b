/**
 * Support for Visual Studio Code, Microsoft's code editor, whose extensions use {@code command:} links in walkthroughs,
 * welcome views, settings and messages.
 */
@NullMarked
package org.cmdlink.internal.host.vscode;

import org.jspecify.annotations.NullMarked;
