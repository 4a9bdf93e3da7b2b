/**
 * Lets an application declare its commands with Java code instead of in {@code cmdlink.yaml}. Start with
 * {@link org.cmdlink.catalog.CatalogProvider}.
 */
@NullMarked
package org.cmdlink.catalog;

import org.jspecify.annotations.NullMarked;
