/** XML of any kind: DITA, SVG, and the files of Eclipse's cheat sheets, context help and Intro. */
@NullMarked
package org.cmdlink.internal.markup.xml;

import org.jspecify.annotations.NullMarked;
