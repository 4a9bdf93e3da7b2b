/** What is wrong with a link, as every stage says it. */
@NullMarked
package org.cmdlink.internal.mistake;

import org.jspecify.annotations.NullMarked;
