/** The flexmark extension, which checks and rewrites command links while Markdown is converted to HTML. */
@NullMarked
package org.cmdlink.flexmark;

import org.jspecify.annotations.NullMarked;
