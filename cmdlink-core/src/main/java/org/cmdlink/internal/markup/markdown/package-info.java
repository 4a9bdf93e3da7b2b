/** CommonMark 0.31 with GFM tables, parsed by flexmark and corrected where flexmark is older. */
@NullMarked
package org.cmdlink.internal.markup.markdown;

import org.jspecify.annotations.NullMarked;
