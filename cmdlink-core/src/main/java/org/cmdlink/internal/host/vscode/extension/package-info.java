/** The commands and settings that VS Code and its extensions declare, and who owns which prefix. */
@NullMarked
package org.cmdlink.internal.host.vscode.extension;

import org.jspecify.annotations.NullMarked;
