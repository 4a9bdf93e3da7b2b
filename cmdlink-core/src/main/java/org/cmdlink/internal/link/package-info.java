/** The model of a link that markups and syntaxes share: where it is, what it says, and what is wrong with it. */
@NullMarked
package org.cmdlink.internal.link;

import org.jspecify.annotations.NullMarked;
