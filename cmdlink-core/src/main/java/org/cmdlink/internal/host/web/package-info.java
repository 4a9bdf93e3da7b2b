/**
 * Support for any web application that runs commands from JavaScript in its pages. It has the targets {@code html} and
 * {@code js}, and the browser script {@code cmdlink.js}.
 */
@NullMarked
package org.cmdlink.internal.host.web;

import org.jspecify.annotations.NullMarked;
