/** The features of the language server, such as completion and renaming, independent of the protocol. */
@NullMarked
package org.cmdlink.internal.run.editor;

import org.jspecify.annotations.NullMarked;
