/**
 * The language server. It translates between the Language Server Protocol and the editor features in
 * {@code org.cmdlink.internal.run.editor}.
 */
@NullMarked
package org.cmdlink.internal.lsp;

import org.jspecify.annotations.NullMarked;
