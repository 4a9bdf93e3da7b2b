/** Loads {@code cmdlink.yaml}, its imports and the hosts' manifests into the catalog model. */
@NullMarked
package org.cmdlink.internal.catalog.load;

import org.jspecify.annotations.NullMarked;
