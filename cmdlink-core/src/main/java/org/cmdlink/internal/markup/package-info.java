/**
 * The first stage of the pipeline. A markup reader finds the links in a file, and knows how to replace each with
 * another link. It knows nothing about hosts.
 */
@NullMarked
package org.cmdlink.internal.markup;

import org.jspecify.annotations.NullMarked;
