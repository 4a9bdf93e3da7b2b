/** Any web application: the targets {@code html} and {@code js}. */
@NullMarked
package org.cmdlink.internal.host.web;

import org.jspecify.annotations.NullMarked;
