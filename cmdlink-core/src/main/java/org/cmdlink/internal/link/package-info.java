/**
 * The model of a link that markup readers and link syntaxes share: its position, its content, its mistakes and its
 * replacement.
 */
@NullMarked
package org.cmdlink.internal.link;

import org.jspecify.annotations.NullMarked;
