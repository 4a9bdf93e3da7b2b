/** Checks the arguments of built-in commands that name a setting, a walkthrough or other commands. */
@NullMarked
package org.cmdlink.internal.host.vscode.check;

import org.jspecify.annotations.NullMarked;
