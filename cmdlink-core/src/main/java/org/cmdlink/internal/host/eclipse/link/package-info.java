/** Parses and writes the links of help pages, cheat sheets and Intro pages. */
@NullMarked
package org.cmdlink.internal.host.eclipse.link;

import org.jspecify.annotations.NullMarked;
