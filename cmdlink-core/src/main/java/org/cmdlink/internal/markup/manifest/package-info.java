/** The JSON files of VS Code extensions, in which links stand inside strings. */
@NullMarked
package org.cmdlink.internal.markup.manifest;

import org.jspecify.annotations.NullMarked;
