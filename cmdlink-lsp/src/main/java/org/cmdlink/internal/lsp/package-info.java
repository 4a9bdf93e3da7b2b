/** The language server, which translates between the protocol and the package {@code editor}. */
@NullMarked
package org.cmdlink.internal.lsp;

import org.jspecify.annotations.NullMarked;
