/** Parses and writes the links in Eclipse's help pages, cheat sheets and Intro pages. */
@NullMarked
package org.cmdlink.internal.host.eclipse.link;

import org.jspecify.annotations.NullMarked;
