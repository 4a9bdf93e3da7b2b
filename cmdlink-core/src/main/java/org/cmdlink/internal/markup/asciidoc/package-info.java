/** AsciiDoc as Asciidoctor 2.0 renders it: the preprocessor feeds the block reader, which feeds the inline reader. */
@NullMarked
package org.cmdlink.internal.markup.asciidoc;

import org.jspecify.annotations.NullMarked;
