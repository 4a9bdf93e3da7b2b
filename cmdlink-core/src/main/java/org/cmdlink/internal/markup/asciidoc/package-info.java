/**
 * Finds and rewrites links in AsciiDoc, reading it as Asciidoctor 2.0 does. {@code PreprocessingLineReader} resolves
 * conditionals and includes, {@code AsciiDocBlockReader} splits the lines into blocks, and {@code AsciiDocInlineReader}
 * finds the links in each block's text.
 */
@NullMarked
package org.cmdlink.internal.markup.asciidoc;

import org.jspecify.annotations.NullMarked;
