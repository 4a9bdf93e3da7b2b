/** Finds links in an extension's manifest, its message bundles and their translations. */
@NullMarked
package org.cmdlink.internal.host.vscode.text;

import org.jspecify.annotations.NullMarked;
