/** Checks and rewrites one document at a time, inside a converter such as Asciidoctor or flexmark. */
@NullMarked
package org.cmdlink.internal.run.convert;

import org.jspecify.annotations.NullMarked;
