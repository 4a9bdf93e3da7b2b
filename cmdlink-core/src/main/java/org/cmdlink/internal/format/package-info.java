/** Readers for JSON, YAML, XML and JavaScript. None of them runs code or loads anything that a file refers to. */
@NullMarked
package org.cmdlink.internal.format;

import org.jspecify.annotations.NullMarked;
