/** The generators that make web sites of documents, each in a package of its own. */
@NullMarked
package org.cmdlink.internal.site;

import org.jspecify.annotations.NullMarked;
