/** Visual Studio Code and its extensions. */
@NullMarked
package org.cmdlink.internal.host.vscode;

import org.jspecify.annotations.NullMarked;
