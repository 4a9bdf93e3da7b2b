/** Text as files hold it: decoding, positions, edits and escapes. Every stage of the pipeline builds on this. */
@NullMarked
package org.cmdlink.internal.text;

import org.jspecify.annotations.NullMarked;
