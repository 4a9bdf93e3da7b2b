/** Finds links and command ids in an extension's source code. */
@NullMarked
package org.cmdlink.internal.host.vscode.code;

import org.jspecify.annotations.NullMarked;
