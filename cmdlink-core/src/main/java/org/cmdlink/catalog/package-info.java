/**
 * Lets an application declare its commands in Java instead of in {@code cmdlink.yaml}, for the flexmark and Asciidoctor
 * extensions. Start with {@link org.cmdlink.catalog.CatalogFactory}.
 */
@NullMarked
package org.cmdlink.catalog;

import org.jspecify.annotations.NullMarked;
