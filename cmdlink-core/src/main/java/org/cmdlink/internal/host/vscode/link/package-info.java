/** Parses and writes {@code command:} and {@code vscode://settings/} URLs. */
@NullMarked
package org.cmdlink.internal.host.vscode.link;

import org.jspecify.annotations.NullMarked;
