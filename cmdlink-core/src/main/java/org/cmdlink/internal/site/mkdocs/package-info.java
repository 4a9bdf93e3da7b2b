/** MkDocs, which renders with Python-Markdown. */
@NullMarked
package org.cmdlink.internal.site.mkdocs;

import org.jspecify.annotations.NullMarked;
