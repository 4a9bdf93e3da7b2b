/** Finds and rewrites command links in XML, such as DITA, SVG, and Eclipse's cheat sheets, context help and Intro. */
@NullMarked
package org.cmdlink.internal.markup.xml;

import org.jspecify.annotations.NullMarked;
